-- SELECT ?x WHERE { ?x a :Item } ORDER BY ?x LIMIT 5 OFFSET 1
SELECT n2.text AS "x"
FROM ontodb_member AS t1
  LEFT JOIN ontodb_node AS n2 ON n2.id = t1.subject
WHERE t1.relation = 6
ORDER BY CASE WHEN instr(n2.text, ':') = 0 THEN n2.text ELSE COALESCE(replace((CASE WHEN CASE WHEN instr(n2.text, ':') = 0 THEN ('http://example.org/values#' || n2.text) WHEN substr(n2.text, 1, 1) = '<' AND substr(n2.text, -1) = '>' THEN substr(n2.text, 2, length(n2.text) - 2) ELSE CASE substr(n2.text, 1, instr(n2.text, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(n2.text, instr(n2.text, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(n2.text, instr(n2.text, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(n2.text, instr(n2.text, ':') + 1)) ELSE CASE WHEN substr(n2.text, 1, 7) IN ('http://', 'https:/') OR substr(n2.text, 1, instr(n2.text, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN n2.text WHEN NOT (substr(n2.text, 1, instr(n2.text, ':') - 1) <> '' AND substr(substr(n2.text, 1, instr(n2.text, ':') - 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND substr(n2.text, 1, instr(n2.text, ':') - 1) NOT GLOB '*[^A-Za-z0-9+._-]*') THEN ('http://example.org/values#' || n2.text) WHEN substr(n2.text, 1, instr(n2.text, ':') - 1) NOT GLOB '*[^A-Za-z0-9_]*' AND substr(n2.text, instr(n2.text, ':') + 1) <> '' AND instr(substr(n2.text, instr(n2.text, ':') + 1), '/') + instr(substr(n2.text, instr(n2.text, ':') + 1), '#') = 0 AND NOT (substr(n2.text, instr(n2.text, ':') + 1) <> '' AND substr(substr(n2.text, instr(n2.text, ':') + 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND instr(substr(n2.text, instr(n2.text, ':') + 1), '_') BETWEEN 1 AND length(substr(n2.text, instr(n2.text, ':') + 1)) - 1 AND substr(substr(n2.text, instr(n2.text, ':') + 1), 1, instr(substr(n2.text, instr(n2.text, ':') + 1), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*') THEN ('http://purl.obolibrary.org/obo/' || substr(n2.text, 1, instr(n2.text, ':') - 1) || '_' || substr(n2.text, instr(n2.text, ':') + 1)) ELSE n2.text END END END < 'http://example.org/values#' THEN ' 2' ELSE '􏿿' END || CASE WHEN instr(n2.text, ':') = 0 THEN ('http://example.org/values#' || n2.text) WHEN substr(n2.text, 1, 1) = '<' AND substr(n2.text, -1) = '>' THEN substr(n2.text, 2, length(n2.text) - 2) ELSE CASE substr(n2.text, 1, instr(n2.text, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(n2.text, instr(n2.text, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(n2.text, instr(n2.text, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(n2.text, instr(n2.text, ':') + 1)) ELSE CASE WHEN substr(n2.text, 1, 7) IN ('http://', 'https:/') OR substr(n2.text, 1, instr(n2.text, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN n2.text WHEN NOT (substr(n2.text, 1, instr(n2.text, ':') - 1) <> '' AND substr(substr(n2.text, 1, instr(n2.text, ':') - 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND substr(n2.text, 1, instr(n2.text, ':') - 1) NOT GLOB '*[^A-Za-z0-9+._-]*') THEN ('http://example.org/values#' || n2.text) WHEN substr(n2.text, 1, instr(n2.text, ':') - 1) NOT GLOB '*[^A-Za-z0-9_]*' AND substr(n2.text, instr(n2.text, ':') + 1) <> '' AND instr(substr(n2.text, instr(n2.text, ':') + 1), '/') + instr(substr(n2.text, instr(n2.text, ':') + 1), '#') = 0 AND NOT (substr(n2.text, instr(n2.text, ':') + 1) <> '' AND substr(substr(n2.text, instr(n2.text, ':') + 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND instr(substr(n2.text, instr(n2.text, ':') + 1), '_') BETWEEN 1 AND length(substr(n2.text, instr(n2.text, ':') + 1)) - 1 AND substr(substr(n2.text, instr(n2.text, ':') + 1), 1, instr(substr(n2.text, instr(n2.text, ':') + 1), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*') THEN ('http://purl.obolibrary.org/obo/' || substr(n2.text, 1, instr(n2.text, ':') - 1) || '_' || substr(n2.text, instr(n2.text, ':') + 1)) ELSE n2.text END END END), '􏿿http://example.org/values#', ''), (' 1' || n2.text)) END
LIMIT 5 OFFSET 1;

-- ASK { :box :part :lid }
SELECT 1
FROM ontodb_link AS t1
WHERE t1.relation = 16
  AND t1.subject = 1
  AND t1.object = 2
LIMIT 1;

-- CONSTRUCT { ?y :part ?x } WHERE { ?x :part ?y }
SELECT n2.text AS "y", n3.text AS "x"
FROM ontodb_link AS t1
  LEFT JOIN ontodb_node AS n2 ON n2.id = t1.object
  LEFT JOIN ontodb_node AS n3 ON n3.id = t1.subject
WHERE t1.relation = 16;

-- SELECT * { ?x a ?class . ?class rdfs:subClassOf :Item ; rdfs:label ?label }
SELECT n22.text AS "x", t2.term AS "class", q10.c3 AS "label", q10.c4 AS "label.datatype", q10.c5 AS "label.lang"
FROM ontodb_parent AS t1
  CROSS JOIN ontodb_predicate AS t2
  CROSS JOIN (
  SELECT t9.subject AS c1, '' AS c2, (SELECT text FROM ontodb_node WHERE id = t9.spelling) AS c3, (SELECT datatype FROM ontodb_node WHERE id = t9.spelling) AS c4, (SELECT lang FROM ontodb_node WHERE id = t9.spelling) AS c5
  FROM ontodb_link AS t9
  WHERE t9.relation = 0
  UNION
  SELECT COALESCE((SELECT id FROM ontodb_node WHERE text = t5.term AND datatype = ''), 0), CASE WHEN (SELECT id FROM ontodb_node WHERE text = t5.term AND datatype = '') IS NULL THEN t5.term ELSE '' END, t4.value, 'xsd:string', ''
  FROM ontodb_entry_note AS t4
    CROSS JOIN ontodb_entry AS t5
  WHERE t4.form IN (2)
    AND t5.id = t4.entry) AS q10
  CROSS JOIN ontodb_member AS t11
  LEFT JOIN ontodb_node AS n22 ON n22.id = t11.subject
WHERE t2.hidden = 0
  AND t2.objects <= ''
  AND t1.child = t2.id
  AND t1.parent = 6
  AND t2.term = CASE WHEN q10.c1 = 0 THEN q10.c2 ELSE (SELECT text FROM ontodb_node WHERE id = q10.c1) END AND q10.c1 = COALESCE((SELECT id FROM ontodb_node WHERE text = t2.term AND datatype = ''), 0)
  AND t11.relation = t2.id;

-- SELECT * { :box ?p ?o } OFFSET 2
SELECT q5.c3 AS "p", CASE WHEN q5.c1 = 0 THEN q5.c2 ELSE n6.text END AS "o", n6.datatype AS "o.datatype", n6.lang AS "o.lang"
FROM (
  SELECT t2.spelling AS c1, '' AS c2, t1.term AS c3
  FROM ontodb_link AS t2
    CROSS JOIN ontodb_predicate AS t1
  WHERE t2.subject = 1
    AND t2.spelling <> -1
    AND t2.relation = t1.id
    AND t1.hidden = 0
  UNION ALL
  SELECT COALESCE((SELECT id FROM ontodb_node WHERE text = t3.term AND datatype = ''), 0), CASE WHEN (SELECT id FROM ontodb_node WHERE text = t3.term AND datatype = '') IS NULL THEN t3.term ELSE '' END, 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'
  FROM ontodb_member AS t4
    CROSS JOIN ontodb_predicate AS t3
  WHERE t4.subject = 1
    AND t4.relation = t3.id
    AND t3.hidden = 0
    AND t3.objects <= '') AS q5
  LEFT JOIN ontodb_node AS n6 ON n6.id = q5.c1
LIMIT -1 OFFSET 2;

-- SELECT * { ?x :part :lid ; :count ?n OPTIONAL { ?x :weight ?w } FILTER (?n > 1) }
SELECT n5.text AS "x", CAST(n4.text AS NUMERIC) AS "n", n4.datatype AS "n.datatype", n6.number AS "w", CASE WHEN n6.number IS NOT NULL THEN n6.datatype END AS "w.datatype"
FROM ontodb_link AS t1 INDEXED BY ontodb_link_index_1
  CROSS JOIN ontodb_link AS t2
  CROSS JOIN ontodb_node AS n4
  LEFT JOIN ontodb_link AS t3 ON t3.relation = 20 AND t1.subject = t3.subject
  LEFT JOIN ontodb_node AS n5 ON n5.id = t1.subject
  LEFT JOIN ontodb_node AS n6 ON n6.id = t3.spelling
WHERE t1.relation = 16
  AND t1.object = 2
  AND t2.relation = 8
  AND t1.subject = t2.subject
  AND n4.id = t2.spelling
  AND CAST(n4.text AS NUMERIC) > 1;

-- SELECT * { ?x :part ?y . ?y :part ?z . ?z :part ?x }
SELECT n4.text AS "x", n5.text AS "y", n6.text AS "z"
FROM ontodb_link AS t1
  CROSS JOIN ontodb_link AS t3 INDEXED BY ontodb_link_index_1
  CROSS JOIN ontodb_link AS t2
  LEFT JOIN ontodb_node AS n4 ON n4.id = t1.subject
  LEFT JOIN ontodb_node AS n5 ON n5.id = t1.object
  LEFT JOIN ontodb_node AS n6 ON n6.id = t2.object
WHERE t1.relation = 16
  AND t2.relation = 16
  AND t1.object = t2.subject
  AND t3.relation = 16
  AND t1.subject = t3.object
  AND t2.object = t3.subject;

-- SELECT DISTINCT ?x { { ?x a :Heavy } UNION { ?x :part ?y } MINUS { ?x :count 2 } FILTER NOT EXISTS { ?x :name ?n } }
SELECT n7.text AS "x"
FROM (
  SELECT DISTINCT q3.c1 AS c1
  FROM (
    SELECT t1.subject AS c1, NULL AS c2
    FROM ontodb_member AS t1
    WHERE t1.relation = 4
    UNION ALL
    SELECT t2.subject, t2.object
    FROM ontodb_link AS t2
    WHERE t2.relation = 16) AS q3
  WHERE NOT EXISTS (
    SELECT 1
    FROM ontodb_link AS t4
    WHERE t4.relation = 8
      AND (SELECT CAST(text AS NUMERIC) FROM ontodb_node WHERE id = t4.spelling) = 2
      AND q3.c1 = t4.subject)
    AND (NOT (EXISTS (
    SELECT 1
    FROM ontodb_link AS t5
    WHERE t5.relation = 12
      AND t5.subject = q3.c1)))) AS q6
  LEFT JOIN ontodb_node AS n7 ON n7.id = q6.c1;

-- SELECT * { :box :part+/^:part? ?y VALUES ?y { :box :lid } }
WITH RECURSIVE ontodb_path_8 AS (
  SELECT t7.object AS c1
  FROM ontodb_link AS t7
  WHERE t7.relation = 16
    AND 1 = 0
  UNION
  SELECT t4.object
  FROM ontodb_link AS t4
  WHERE t4.relation = 16
    AND t4.subject = 1
  UNION
  SELECT t6.object
  FROM ontodb_path_8 AS q9
    CROSS JOIN ontodb_link AS t6
  WHERE t6.relation = 16
    AND q9.c1 = t6.subject),
ontodb_path_18 AS (
  SELECT t17.object AS c1
  FROM ontodb_link AS t17
  WHERE t17.relation = 16
    AND 1 = 0
  UNION
  SELECT t14.object
  FROM ontodb_link AS t14
  WHERE t14.relation = 16
    AND t14.subject = 1
  UNION
  SELECT t16.object
  FROM ontodb_path_18 AS q19
    CROSS JOIN ontodb_link AS t16
  WHERE t16.relation = 16
    AND q19.c1 = t16.subject)
SELECT n41.text AS "y"
FROM (
  SELECT DISTINCT q19.c1 AS c1
  FROM ontodb_path_18 AS q19) AS q20
  CROSS JOIN (
  SELECT t23.subject AS c1, t23.object AS c2
  FROM (
    SELECT DISTINCT q11.c1 AS c1
    FROM (
      SELECT 1 AS c1
      UNION ALL
      SELECT 2) AS q11) AS q24
    CROSS JOIN ontodb_link AS t23
  WHERE t23.relation = 16
    AND t23.subject = q24.c1
  UNION
  SELECT q25.c1, q25.c1
  FROM (
    SELECT DISTINCT q11.c1 AS c1
    FROM (
      SELECT 1 AS c1
      UNION ALL
      SELECT 2) AS q11) AS q25
  WHERE (EXISTS (
    SELECT 1
    FROM ontodb_link AS t30
      CROSS JOIN ontodb_predicate AS t29
    WHERE t30.spelling <> -1
      AND t30.relation = t29.id
      AND t29.hidden = 0
      AND t30.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM ontodb_member AS t32
      CROSS JOIN ontodb_predicate AS t31
    WHERE t32.relation = t31.id
      AND t31.hidden = 0
      AND t31.objects <= ''
      AND t32.subject = q25.c1) OR EXISTS (
    SELECT 1
    FROM ontodb_predicate AS t35
      CROSS JOIN ontodb_link AS t36 INDEXED BY ontodb_link_index_1
    WHERE t36.spelling <> -1
      AND t36.relation = t35.id
      AND t35.hidden = 0
      AND t36.object = q25.c1
      AND t35.id IN (-1, 0, 2, 8, 10, 12, 14, 16, 18, 20)) OR EXISTS (
    SELECT 1
    FROM ontodb_predicate AS t37
      CROSS JOIN ontodb_member AS t38
    WHERE t38.relation = t37.id
      AND t37.hidden = 0
      AND t37.objects <= ''
      AND t37.term = (SELECT text FROM ontodb_node WHERE id = q25.c1) AND q25.c1 = (SELECT id FROM ontodb_node WHERE text = t37.term AND datatype = '')))) AS q39
  CROSS JOIN (
  SELECT 1 AS c1
  UNION ALL
  SELECT 2) AS q40
  LEFT JOIN ontodb_node AS n41 ON n41.id = q39.c1
WHERE q20.c1 = q39.c2
  AND q39.c1 = q40.c1;

-- SELECT ?x (COUNT(*) AS ?c) (SUM(?n) AS ?s) (MAX(?n) AS ?m) (GROUP_CONCAT(?t; SEPARATOR="|") AS ?g) { ?x :count ?n ; :name ?t } GROUP BY ?x HAVING (AVG(?n) > 1)
SELECT n7.text AS "x", q6.c2 AS "c", q6.c3 AS "s", q6.c4 AS "m", q6.c5 AS "g"
FROM (
  SELECT q5.c1 AS c1, COUNT(*) AS c2, CASE WHEN COUNT(q5.c2) = COUNT(*) THEN COALESCE(SUM(q5.c2), 0) END AS c3, MAX(q5.c3) AS c4, CASE WHEN COUNT(q5.c4) = COUNT(*) THEN COALESCE(group_concat(q5.c4, '|'), '') END AS c5, ontodb_round(ontodb_divide(CASE WHEN COUNT(q5.c5) = COUNT(*) THEN COALESCE(SUM(q5.c5), 0) END, max(COUNT(q5.c5), 1)), 18) AS c6
  FROM (
    SELECT t1.subject AS c1, CAST(n3.text AS NUMERIC) AS c2, CAST(n3.text AS NUMERIC) AS c3, n4.text AS c4, CAST(n3.text AS NUMERIC) AS c5
    FROM ontodb_link AS t1
      CROSS JOIN ontodb_link AS t2
      LEFT JOIN ontodb_node AS n3 ON n3.id = t1.spelling
      LEFT JOIN ontodb_node AS n4 ON n4.id = t2.spelling
    WHERE t1.relation = 8
      AND t2.relation = 12
      AND t1.subject = t2.subject) AS q5
  GROUP BY q5.c1) AS q6
  LEFT JOIN ontodb_node AS n7 ON n7.id = q6.c1
WHERE CASE WHEN CASE WHEN ('xsd:decimal' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q6.c6 AS NUMERIC) = q6.c6) THEN CAST(q6.c6 AS NUMERIC) END = 1 AND 'xsd:decimal' NOT IN ('xsd:double', 'xsd:float') AND q6.c6 NOT GLOB '*[^0-9.+-]*' AND 'xsd:integer' NOT IN ('xsd:double', 'xsd:float') AND '1' NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN CASE WHEN ('xsd:decimal' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q6.c6 AS NUMERIC) = q6.c6) THEN CAST(q6.c6 AS NUMERIC) END < 0 THEN ((1000000 + instr(rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace(q6.c6, '-', ''), '+', '') || CASE WHEN instr(q6.c6, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(q6.c6, '-', ''), '+', '') || CASE WHEN instr(q6.c6, '.') THEN '' ELSE '.' END), '0'), '0')) ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(q6.c6, '-', ''), '+', '') || CASE WHEN instr(q6.c6, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(q6.c6, '-', ''), '+', '') || CASE WHEN instr(q6.c6, '.') THEN '' ELSE '.' END), '0'), '0')) > ((1000000 + instr(rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace('1', '-', ''), '+', '') || CASE WHEN instr('1', '.') THEN '' ELSE '.' END), '0'), '0')) END ELSE CASE WHEN ('xsd:decimal' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(q6.c6 AS NUMERIC) = q6.c6) THEN CAST(q6.c6 AS NUMERIC) END > 1 END;

-- SELECT (?n + 1.5 AS ?a) (?w / 2 AS ?b) (ROUND(?w) AS ?c) (CEIL(?w) AS ?d) (FLOOR(?w) AS ?e) (ABS(-?n) AS ?f) (xsd:integer(?w) AS ?g) { ?x :count ?n ; :weight ?w }
SELECT ontodb_add(CAST(n3.text AS NUMERIC), '1.5') AS "a", (n4.number * 1e0 / NULLIF(2, 0)) AS "b", floor(n4.number + 5e-1) AS "c", ceil(n4.number) AS "d", floor(n4.number) AS "e", abs((0 - CAST(n3.text AS NUMERIC))) AS "f", trunc(n4.number) AS "g"
FROM ontodb_link AS t1
  CROSS JOIN ontodb_link AS t2
  LEFT JOIN ontodb_node AS n3 ON n3.id = t1.spelling
  LEFT JOIN ontodb_node AS n4 ON n4.id = t2.spelling
WHERE t1.relation = 8
  AND t2.relation = 20
  AND t1.subject = t2.subject;

-- SELECT (?n * ?v AS ?product) { ?x :count ?n ; :note ?v }
SELECT q5.c3 AS "product", CASE WHEN q5.c3 IS NOT NULL THEN q5.c4 END AS "product.datatype"
FROM (
  SELECT CAST(n3.text AS NUMERIC) AS c1, n3.datatype AS c2, CASE WHEN CASE n4.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END < 3 THEN ontodb_multiply(CAST(n3.text AS NUMERIC), CASE WHEN n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN n4.text END) ELSE iif(typeof((CAST(n3.text AS NUMERIC) * CASE WHEN (n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n4.text AS NUMERIC) = n4.text) THEN CAST(n4.text AS NUMERIC) END)) = 'real', quote((CAST(n3.text AS NUMERIC) * CASE WHEN (n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n4.text AS NUMERIC) = n4.text) THEN CAST(n4.text AS NUMERIC) END)), CAST((CAST(n3.text AS NUMERIC) * CASE WHEN (n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n4.text AS NUMERIC) = n4.text) THEN CAST(n4.text AS NUMERIC) END) AS TEXT)) END AS c3, CASE WHEN CASE WHEN CASE n4.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END < 3 THEN ontodb_multiply(CAST(n3.text AS NUMERIC), CASE WHEN n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN n4.text END) ELSE iif(typeof((CAST(n3.text AS NUMERIC) * CASE WHEN (n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n4.text AS NUMERIC) = n4.text) THEN CAST(n4.text AS NUMERIC) END)) = 'real', quote((CAST(n3.text AS NUMERIC) * CASE WHEN (n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n4.text AS NUMERIC) = n4.text) THEN CAST(n4.text AS NUMERIC) END)), CAST((CAST(n3.text AS NUMERIC) * CASE WHEN (n4.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n4.text AS NUMERIC) = n4.text) THEN CAST(n4.text AS NUMERIC) END) AS TEXT)) END IS NOT NULL THEN CASE CASE n4.datatype WHEN 'xsd:double' THEN 4 WHEN 'xsd:float' THEN 3 WHEN 'xsd:decimal' THEN 2 ELSE 1 END WHEN 4 THEN 'xsd:double' WHEN 3 THEN 'xsd:float' WHEN 2 THEN 'xsd:decimal' ELSE 'xsd:integer' END END AS c4, t2.spelling AS c5, t1.subject AS c6
  FROM ontodb_link AS t1
    CROSS JOIN ontodb_link AS t2
    LEFT JOIN ontodb_node AS n3 ON n3.id = t1.spelling
    LEFT JOIN ontodb_node AS n4 ON n4.id = t2.spelling
  WHERE t1.relation = 8
    AND t2.relation = 14
    AND t1.subject = t2.subject) AS q5;

-- SELECT (STRLEN(?s) AS ?a) (UCASE(?s) AS ?b) (LCASE(?s) AS ?c) (SUBSTR(?s, 2, 1) AS ?d) (SUBSTR(?s, 2) AS ?e) (CONCAT(?s, "!") AS ?f) { ?x :name ?s }
SELECT length(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) AS "a", ontodb_upper(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) AS "b", CASE WHEN ontodb_upper(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) IS NOT NULL THEN n2.datatype END AS "b.datatype", CASE WHEN ontodb_upper(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) IS NOT NULL THEN n2.lang END AS "b.lang", ontodb_lower(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) AS "c", CASE WHEN ontodb_lower(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) IS NOT NULL THEN n2.datatype END AS "c.datatype", CASE WHEN ontodb_lower(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) IS NOT NULL THEN n2.lang END AS "c.lang", substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, max(floor(2 + 5e-1), 1), max(floor(2 + 5e-1) + floor(1 + 5e-1) - max(floor(2 + 5e-1), 1), 0)) AS "d", CASE WHEN substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, max(floor(2 + 5e-1), 1), max(floor(2 + 5e-1) + floor(1 + 5e-1) - max(floor(2 + 5e-1), 1), 0)) IS NOT NULL THEN n2.datatype END AS "d.datatype", CASE WHEN substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, max(floor(2 + 5e-1), 1), max(floor(2 + 5e-1) + floor(1 + 5e-1) - max(floor(2 + 5e-1), 1), 0)) IS NOT NULL THEN n2.lang END AS "d.lang", substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, max(floor(2 + 5e-1), 1)) AS "e", CASE WHEN substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, max(floor(2 + 5e-1), 1)) IS NOT NULL THEN n2.datatype END AS "e.datatype", CASE WHEN substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, max(floor(2 + 5e-1), 1)) IS NOT NULL THEN n2.lang END AS "e.lang", (CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END || '!') AS "f"
FROM ontodb_link AS t1
  LEFT JOIN ontodb_node AS n2 ON n2.id = t1.spelling
WHERE t1.relation = 12;

-- SELECT (STRBEFORE(?s, "o") AS ?a) (STRAFTER(?s, "o") AS ?b) { ?x :name ?s FILTER (CONTAINS(?s, "o") || STRSTARTS(?s, "b") || STRENDS(?s, "x")) }
SELECT q5.c1 AS "a", CASE WHEN q5.c1 IS NOT NULL THEN q5.c2 END AS "a.datatype", CASE WHEN q5.c1 IS NOT NULL THEN q5.c3 END AS "a.lang", q5.c4 AS "b", CASE WHEN q5.c4 IS NOT NULL THEN q5.c5 END AS "b.datatype", CASE WHEN q5.c4 IS NOT NULL THEN q5.c6 END AS "b.lang"
FROM (
  SELECT q3.c1 AS c1, CASE WHEN q3.c1 IS NOT NULL THEN q3.c2 END AS c2, CASE WHEN q3.c1 IS NOT NULL THEN q3.c3 END AS c3, CASE WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') > 0 THEN substr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') + length('o')) WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') = 0 THEN '' END AS c4, CASE WHEN CASE WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') > 0 THEN substr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') + length('o')) WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') > 0 THEN n4.datatype WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') = 0 THEN 'xsd:string' END END AS c5, CASE WHEN CASE WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') > 0 THEN substr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') + length('o')) WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') > 0 THEN n4.lang WHEN instr(CASE WHEN n4.datatype IN ('xsd:string', 'rdf:langString') THEN n4.text END, 'o') = 0 THEN '' END END AS c6, q3.c4 AS c7, q3.c5 AS c8
  FROM (
    SELECT CASE WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') > 0 THEN substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 1, instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') - 1) WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') = 0 THEN '' END AS c1, CASE WHEN CASE WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') > 0 THEN substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 1, instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') - 1) WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') > 0 THEN n2.datatype WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') = 0 THEN 'xsd:string' END END AS c2, CASE WHEN CASE WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') > 0 THEN substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 1, instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') - 1) WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') = 0 THEN '' END IS NOT NULL THEN CASE WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') > 0 THEN n2.lang WHEN instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') = 0 THEN '' END END AS c3, t1.spelling AS c4, t1.subject AS c5
    FROM ontodb_link AS t1
      CROSS JOIN ontodb_node AS n2
    WHERE t1.relation = 12
      AND n2.id = t1.spelling
      AND ((instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'o') > 0) OR (instr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, 'b') = 1) OR (substr(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, length(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END) - length('x') + 1) = 'x'))) AS q3
    LEFT JOIN ontodb_node AS n4 ON n4.id = q3.c4) AS q5;

-- SELECT (REPLACE(?s, "(o)", "$1\\$") AS ?a) (SHA256(?s) AS ?b) (xsd:decimal(?s) AS ?c) { ?x :name ?s FILTER (REGEX(?s, "^B", "i") && LANGMATCHES(LANG(?s), "*")) }
SELECT q3.c1 AS "a", CASE WHEN q3.c1 IS NOT NULL THEN q3.c2 END AS "a.datatype", CASE WHEN q3.c1 IS NOT NULL THEN q3.c3 END AS "a.lang", q3.c4 AS "b", q3.c5 AS "c"
FROM (
  SELECT ontodb_replace(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, '(o)', '${1}$$') AS c1, CASE WHEN ontodb_replace(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, '(o)', '${1}$$') IS NOT NULL THEN n2.datatype END AS c2, CASE WHEN ontodb_replace(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, '(o)', '${1}$$') IS NOT NULL THEN n2.lang END AS c3, ontodb_sha256(CASE WHEN n2.datatype IN ('xsd:string') THEN n2.text END) AS c4, CASE WHEN COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END) IS NOT NULL THEN CASE WHEN n2.datatype IN ('xsd:string', 'xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND n2.datatype NOT IN ('xsd:double', 'xsd:float') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN ontodb_add(trim(n2.text), '0') ELSE CASE WHEN COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END) = floor(COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END)) AND abs(COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END)) < 9e18 THEN CAST(CAST(COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END) AS INTEGER) AS TEXT) WHEN 2 < 3 AND abs(COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END)) NOT BETWEEN 1e-4 AND 1e14 THEN rtrim(rtrim(printf('%.30f', COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END)), '0'), '.') WHEN COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END) <> 0 THEN iif(typeof(COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END)) = 'real', quote(COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END)), CAST(COALESCE(CASE WHEN (n2.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n2.text AS NUMERIC) = n2.text) THEN CAST(n2.text AS NUMERIC) END, (CASE WHEN n2.datatype IN ('xsd:boolean') THEN CASE n2.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END), CASE WHEN n2.datatype IN ('xsd:string') AND trim(n2.text) NOT GLOB '*[^0-9.+-]*' THEN CASE WHEN ('xsd:double' IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(trim(n2.text) AS NUMERIC) = trim(n2.text)) THEN CAST(trim(n2.text) AS NUMERIC) END END) AS TEXT)) END END END AS c5, t1.spelling AS c6, t1.subject AS c7
  FROM ontodb_link AS t1
    CROSS JOIN ontodb_node AS n2
  WHERE t1.relation = 12
    AND n2.id = t1.spelling
    AND (ontodb_matches(CASE WHEN n2.datatype IN ('xsd:string', 'rdf:langString') THEN n2.text END, '(?i)^B')) AND (CASE lower('*') WHEN '*' THEN lower(n2.lang) <> '' ELSE instr((lower(n2.lang) || '-'), (lower('*') || '-')) = 1 END)) AS q3;

-- SELECT (YEAR(?d) AS ?a) (MONTH(?d) AS ?b) (DAY(?d) AS ?c) (HOURS(?d) AS ?e) (MINUTES(?d) AS ?f) (SECONDS(?d) AS ?g) (TZ(?d) AS ?h) (TIMEZONE(?d) AS ?i) { ?x :made ?d }
SELECT q5.c1 AS "a", q5.c2 AS "b", q5.c3 AS "c", q5.c5 AS "e", q5.c6 AS "f", q5.c7 AS "g", q5.c8 AS "h", q5.c9 AS "i"
FROM (
  SELECT q3.c1 AS c1, q3.c2 AS c2, q3.c3 AS c3, q3.c4 AS c4, q3.c5 AS c5, q3.c6 AS c6, q3.c7 AS c7, q3.c8 AS c8, CASE WHEN CASE WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6, 1) IN ('+', '-') AND substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -3, 1) = ':' THEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6) ELSE '' END IN ('Z', '+00:00', '-00:00') THEN 'PT0S' WHEN CASE WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6, 1) IN ('+', '-') AND substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -3, 1) = ':' THEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6) ELSE '' END <> '' THEN (CASE substr(CASE WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6, 1) IN ('+', '-') AND substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -3, 1) = ':' THEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6) ELSE '' END, 1, 1) WHEN '-' THEN '-PT' ELSE 'PT' END || CASE substr(CASE WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6, 1) IN ('+', '-') AND substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -3, 1) = ':' THEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6) ELSE '' END, 2, 2) WHEN '00' THEN '' ELSE (CAST(CAST(substr(CASE WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6, 1) IN ('+', '-') AND substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -3, 1) = ':' THEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6) ELSE '' END, 2, 2) AS INTEGER) AS TEXT) || 'H') END || CASE substr(CASE WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6, 1) IN ('+', '-') AND substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -3, 1) = ':' THEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6) ELSE '' END, 5, 2) WHEN '00' THEN '' ELSE (CAST(CAST(substr(CASE WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -1) = 'Z' THEN 'Z' WHEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6, 1) IN ('+', '-') AND substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -3, 1) = ':' THEN substr(CASE WHEN n4.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN n4.text END, -6) ELSE '' END, 5, 2) AS INTEGER) AS TEXT) || 'M') END) END AS c9, q3.c9 AS c10
  FROM (
    SELECT (substr(CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(n2.text, 5, 1) = '-' THEN n2.text END, 1, 7) + 0) AS c1, (substr(CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(n2.text, 5, 1) = '-' THEN n2.text END, 6, 2) + 0) AS c2, (substr(CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') AND substr(n2.text, 5, 1) = '-' THEN n2.text END, 9, 2) + 0) AS c3, t1.spelling AS c4, (substr(CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(n2.text, 5, 1) = '-' THEN n2.text END, 12, 2) + 0) AS c5, (substr(CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(n2.text, 5, 1) = '-' THEN n2.text END, 15, 2) + 0) AS c6, (substr(CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') AND substr(n2.text, 5, 1) = '-' THEN n2.text END, 18) + 0) AS c7, CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN CASE WHEN substr(n2.text, -1) = 'Z' THEN 'Z' WHEN substr(n2.text, -6, 1) IN ('+', '-') AND substr(n2.text, -3, 1) = ':' THEN substr(n2.text, -6) ELSE '' END END AS c8, t1.subject AS c9
    FROM ontodb_link AS t1
      LEFT JOIN ontodb_node AS n2 ON n2.id = t1.spelling
    WHERE t1.relation = 10) AS q3
    LEFT JOIN ontodb_node AS n4 ON n4.id = q3.c4) AS q5;

-- SELECT (xsd:dateTime(?d) AS ?t) { ?x :made ?d FILTER (?d < "2021-01-01T00:00:00Z"^^xsd:dateTime) }
SELECT q3.c2 AS "t"
FROM (
  SELECT t1.spelling AS c1, COALESCE(CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') THEN n2.text END, CASE WHEN n2.datatype IN ('xsd:date') THEN (substr(n2.text, 1, 10) || 'T00:00:00' || CASE WHEN substr(n2.text, -1) = 'Z' THEN 'Z' WHEN substr(n2.text, -6, 1) IN ('+', '-') AND substr(n2.text, -3, 1) = ':' THEN substr(n2.text, -6) ELSE '' END) END, CASE WHEN n2.datatype IN ('xsd:string') AND (trim(n2.text) GLOB '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9]:[0-9][0-9]:[0-9][0-9]*' OR trim(n2.text) GLOB '-[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]T[0-9][0-9]:[0-9][0-9]:[0-9][0-9]*') THEN trim(n2.text) END) AS c2, t1.subject AS c3
  FROM ontodb_link AS t1
    CROSS JOIN ontodb_node AS n2
  WHERE t1.relation = 10
    AND n2.id = t1.spelling
    AND CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp') THEN CASE WHEN n2.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n2.text GLOB '*:*' AND n2.text NOT GLOB '0000*' AND n2.text NOT GLOB '*.*.*' AND n2.text NOT GLOB '-*' AND strftime(iif(n2.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S', replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00'), '+0 days') = replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00') AND (substr(n2.text, instr(n2.text, ':') + 6) = ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') OR substr(n2.text, instr(n2.text, ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00') OR ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), 2) < '14') AND (instr(n2.text, '24:00:00') = 0 OR rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6), ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d', unixepoch(replace(substr(n2.text, 1, instr(n2.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n2.text, '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n2.text, instr(n2.text, ':') + 6), ltrim(substr(n2.text, instr(n2.text, ':') + 6), '.0123456789'), ''), '0.') END END < '063776678400') AS q3;

-- SELECT (STR(?x) AS ?s) (DATATYPE(?v) AS ?t) (RAND() AS ?r) (STRUUID() AS ?u) { ?x :note ?v } ORDER BY DESC(?v)
SELECT q9.c4 AS "s", q9.c5 AS "t", q9.c3 AS "r", q9.c2 AS "u"
FROM (
  SELECT q7.c1 AS c1, lower(hex(randomblob(4)) || '-' || hex(randomblob(2)) || '-4' || substr(hex(randomblob(2)), 2) || '-8' || substr(hex(randomblob(2)), 2) || '-' || hex(randomblob(6))) AS c2, q7.c1 AS c3, q7.c2 AS c4, q7.c3 AS c5, q7.c4 AS c6, q7.c5 AS c7
  FROM (
    SELECT ((random() & 9007199254740991) / 9007199254740992.0) AS c1, q5.c1 AS c2, q5.c2 AS c3, q5.c3 AS c4, q5.c4 AS c5
    FROM (
      SELECT q3.c1 AS c1, ('<' || CASE substr(n4.datatype, 1, 4) WHEN 'xsd:' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(n4.datatype, 5)) WHEN 'rdf:' THEN ('http://www.w3.org/1999/02/22-rdf-syntax-ns#' || substr(n4.datatype, 5)) ELSE n4.datatype END || '>') AS c2, q3.c2 AS c3, q3.c3 AS c4
      FROM (
        SELECT replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(replace(CASE WHEN instr(n2.text, ':') = 0 THEN ('http://example.org/values#' || n2.text) WHEN substr(n2.text, 1, 1) = '<' AND substr(n2.text, -1) = '>' THEN substr(n2.text, 2, length(n2.text) - 2) ELSE CASE substr(n2.text, 1, instr(n2.text, ':') - 1) WHEN '_' THEN NULL WHEN 'rdfs' THEN ('http://www.w3.org/2000/01/rdf-schema#' || substr(n2.text, instr(n2.text, ':') + 1)) WHEN 'xsd' THEN ('http://www.w3.org/2001/XMLSchema#' || substr(n2.text, instr(n2.text, ':') + 1)) WHEN 'owl' THEN ('http://www.w3.org/2002/07/owl#' || substr(n2.text, instr(n2.text, ':') + 1)) ELSE CASE WHEN substr(n2.text, 1, 7) IN ('http://', 'https:/') OR substr(n2.text, 1, instr(n2.text, ':') - 1) IN ('urn', 'mailto', 'tel', 'tag', 'data', 'geo', 'info', 'did', 'news', 'sip', 'xmpp', 'doi') THEN n2.text WHEN NOT (substr(n2.text, 1, instr(n2.text, ':') - 1) <> '' AND substr(substr(n2.text, 1, instr(n2.text, ':') - 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND substr(n2.text, 1, instr(n2.text, ':') - 1) NOT GLOB '*[^A-Za-z0-9+._-]*') THEN ('http://example.org/values#' || n2.text) WHEN substr(n2.text, 1, instr(n2.text, ':') - 1) NOT GLOB '*[^A-Za-z0-9_]*' AND substr(n2.text, instr(n2.text, ':') + 1) <> '' AND instr(substr(n2.text, instr(n2.text, ':') + 1), '/') + instr(substr(n2.text, instr(n2.text, ':') + 1), '#') = 0 AND NOT (substr(n2.text, instr(n2.text, ':') + 1) <> '' AND substr(substr(n2.text, instr(n2.text, ':') + 1), 1, 1) NOT GLOB '*[^A-Za-z]*' AND instr(substr(n2.text, instr(n2.text, ':') + 1), '_') BETWEEN 1 AND length(substr(n2.text, instr(n2.text, ':') + 1)) - 1 AND substr(substr(n2.text, instr(n2.text, ':') + 1), 1, instr(substr(n2.text, instr(n2.text, ':') + 1), '_') - 1) NOT GLOB '*[^A-Za-z0-9]*') THEN ('http://purl.obolibrary.org/obo/' || substr(n2.text, 1, instr(n2.text, ':') - 1) || '_' || substr(n2.text, instr(n2.text, ':') + 1)) ELSE n2.text END END END, ' ', '%20'), '	', '%09'), '
', '%0A'), '<', '%3C'), '>', '%3E'), '"', '%22'), '{', '%7B'), '}', '%7D'), '|', '%7C'), '^', '%5E'), '`', '%60'), '\', '%5C') AS c1, t1.spelling AS c2, t1.subject AS c3
        FROM ontodb_link AS t1
          LEFT JOIN ontodb_node AS n2 ON n2.id = t1.subject
        WHERE t1.relation = 14) AS q3
        LEFT JOIN ontodb_node AS n4 ON n4.id = q3.c2) AS q5
    LIMIT -1 OFFSET 0) AS q7
  LIMIT -1 OFFSET 0) AS q9
  LEFT JOIN ontodb_node AS n10 ON n10.id = q9.c6
ORDER BY COALESCE(CASE WHEN CASE WHEN (n10.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n10.text AS NUMERIC) = n10.text) THEN CAST(n10.text AS NUMERIC) END IS NOT NULL THEN 2 END, CASE WHEN CASE WHEN n10.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN CASE WHEN n10.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n10.text GLOB '*:*' AND n10.text NOT GLOB '0000*' AND n10.text NOT GLOB '*.*.*' AND n10.text NOT GLOB '-*' AND strftime(iif(n10.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S', replace(substr(n10.text, 1, instr(n10.text, ':') + 5), '24:00:00', '00:00:00'), '+0 days') = replace(substr(n10.text, 1, instr(n10.text, ':') + 5), '24:00:00', '00:00:00') AND (substr(n10.text, instr(n10.text, ':') + 6) = ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789') OR substr(n10.text, instr(n10.text, ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00') OR ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789'), 2) < '14') AND (instr(n10.text, '24:00:00') = 0 OR rtrim(replace(substr(n10.text, instr(n10.text, ':') + 6), ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d', unixepoch(replace(substr(n10.text, 1, instr(n10.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n10.text, '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n10.text, instr(n10.text, ':') + 6), ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789'), ''), '0.') END END IS NOT NULL THEN 3 END, CASE WHEN (CASE WHEN n10.datatype IN ('xsd:boolean') THEN CASE n10.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END) IS NOT NULL THEN 4 END, 5) DESC, COALESCE(CASE WHEN (n10.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') AND CAST(n10.text AS NUMERIC) = n10.text) THEN CAST(n10.text AS NUMERIC) END, (CASE WHEN n10.datatype IN ('xsd:boolean') THEN CASE n10.text WHEN 'true' THEN TRUE WHEN '1' THEN TRUE WHEN 'false' THEN FALSE WHEN '0' THEN FALSE END END)) DESC, CASE WHEN n10.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN substr(n10.text, 1, 1) = '-' THEN NULL ELSE ((1000000 + instr(rtrim(ltrim((replace(replace(n10.text, '-', ''), '+', '') || CASE WHEN instr(n10.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(n10.text, '-', ''), '+', '') || CASE WHEN instr(n10.text, '.') THEN '' ELSE '.' END), '0'), '0')) END END DESC, CASE WHEN n10.datatype IN ('xsd:byte', 'xsd:decimal', 'xsd:double', 'xsd:float', 'xsd:int', 'xsd:integer', 'xsd:long', 'xsd:negativeInteger', 'xsd:nonNegativeInteger', 'xsd:nonPositiveInteger', 'xsd:positiveInteger', 'xsd:short', 'xsd:unsignedByte', 'xsd:unsignedInt', 'xsd:unsignedLong', 'xsd:unsignedShort') THEN CASE WHEN substr(n10.text, 1, 1) = '-' THEN ((1000000 + instr(rtrim(ltrim((replace(replace(n10.text, '-', ''), '+', '') || CASE WHEN instr(n10.text, '.') THEN '' ELSE '.' END), '0'), '0'), '.')) || rtrim(ltrim((replace(replace(n10.text, '-', ''), '+', '') || CASE WHEN instr(n10.text, '.') THEN '' ELSE '.' END), '0'), '0')) ELSE NULL END END, CASE WHEN n10.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:date') THEN CASE WHEN n10.datatype IN ('xsd:dateTime', 'xsd:dateTimeStamp', 'xsd:time') AND n10.text GLOB '*:*' AND n10.text NOT GLOB '0000*' AND n10.text NOT GLOB '*.*.*' AND n10.text NOT GLOB '-*' AND strftime(iif(n10.datatype = 'xsd:time', '', '%Y-%m-%dT') || '%H:%M:%S', replace(substr(n10.text, 1, instr(n10.text, ':') + 5), '24:00:00', '00:00:00'), '+0 days') = replace(substr(n10.text, 1, instr(n10.text, ':') + 5), '24:00:00', '00:00:00') AND (substr(n10.text, instr(n10.text, ':') + 6) = ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789') OR substr(n10.text, instr(n10.text, ':') + 6) GLOB '.[0-9]*') AND (ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789') IN ('', 'Z', '+14:00', '-14:00') OR ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789') GLOB '[+-][01][0-9]:[0-5][0-9]' AND substr(ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789'), 2) < '14') AND (instr(n10.text, '24:00:00') = 0 OR rtrim(replace(substr(n10.text, instr(n10.text, ':') + 6), ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789'), ''), '0.') = '') THEN printf('%012d', unixepoch(replace(substr(n10.text, 1, instr(n10.text, ':') + 5), '24:00:00', '00:00:00')) + 86400 * (instr(n10.text, '24:00:00') > 0) + 62167219200 + unixepoch('12:00' || ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789')) - unixepoch('12:00')) || rtrim(replace(substr(n10.text, instr(n10.text, ':') + 6), ltrim(substr(n10.text, instr(n10.text, ':') + 6), '.0123456789'), ''), '0.') END END DESC, n10.text DESC;

