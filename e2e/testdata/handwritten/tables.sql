-- The benchmark's queries in SQL, written for the layout tables with the tables in
-- the order that suits the data. The benchmark runs each in that order and in
-- the planner's own, and takes the quicker.

-- query q01
SELECT a.subject
FROM takes_course a
  JOIN graduate_student b ON b.id = a.subject
WHERE a.object = 'http://www.Department0.University0.edu/GraduateCourse0';

-- query q02
SELECT d.subject, b.object, a.id
FROM department a
  JOIN sub_organization_of b ON b.subject = a.id
  JOIN university c ON c.id = b.object
  JOIN undergraduate_degree_from d ON d.object = b.object
  JOIN member_of e ON e.subject = d.subject AND e.object = a.id
  JOIN graduate_student f ON f.id = d.subject;

-- query q03
SELECT a.subject
FROM publication_author a
  JOIN publication b ON b.id = a.subject
WHERE a.object = 'http://www.Department0.University0.edu/AssistantProfessor0';

-- query q04
SELECT a.subject, c.object, d.object, e.object
FROM works_for a
  JOIN professor b ON b.id = a.subject
  JOIN name c ON c.subject = a.subject
  JOIN email_address d ON d.subject = a.subject
  JOIN telephone e ON e.subject = a.subject
WHERE a.object = 'http://www.Department0.University0.edu';

-- query q05
SELECT a.subject
FROM member_of a
  JOIN person b ON b.id = a.subject
WHERE a.object = 'http://www.Department0.University0.edu';

-- query q06
SELECT a.id
FROM student a;

-- query q07
SELECT c.subject, a.object
FROM teacher_of a
  JOIN course b ON b.id = a.object
  JOIN takes_course c ON c.object = a.object
  JOIN student d ON d.id = c.subject
WHERE a.subject = 'http://www.Department0.University0.edu/AssociateProfessor0';

-- query q08
SELECT c.subject, a.subject, e.object
FROM sub_organization_of a
  JOIN department b ON b.id = a.subject
  JOIN member_of c ON c.object = a.subject
  JOIN student d ON d.id = c.subject
  JOIN email_address e ON e.subject = c.subject
WHERE a.object = 'http://www.University0.edu';

-- query q09
SELECT b.subject, a.id, c.object
FROM faculty a
  JOIN advisor b ON b.object = a.id
  JOIN takes_course c ON c.subject = b.subject
  JOIN teacher_of d ON d.subject = a.id AND d.object = c.object
  JOIN student e ON e.id = b.subject
  JOIN course f ON f.id = c.object;

-- query q10
SELECT a.subject
FROM takes_course a
  JOIN student b ON b.id = a.subject
WHERE a.object = 'http://www.Department0.University0.edu/GraduateCourse0';

-- query q11
SELECT a.subject
FROM sub_organization_of a
  JOIN research_group b ON b.id = a.subject
WHERE a.object = 'http://www.University0.edu';

-- query q12
SELECT a.id, b.object
FROM chair a
  JOIN works_for b ON b.subject = a.id
  JOIN department c ON c.id = b.object
  JOIN sub_organization_of d ON d.subject = b.object AND d.object = 'http://www.University0.edu';

-- query q13
SELECT a.object
FROM has_alumnus a
  JOIN person b ON b.id = a.object
WHERE a.subject = 'http://www.University0.edu';

-- query q14
SELECT a.id
FROM undergraduate_student a;

-- query erp-frontal-positivity
SELECT b.subject, a.id
FROM frontal_region a
  JOIN region_of_interest b ON b.object = a.id
  JOIN positivity c ON c.id = b.subject
  JOIN stage_property d ON d.subject = b.subject
  JOIN earlier_than e ON e.subject = d.object AND e.object = 'semantic'
ORDER BY b.subject;

-- query erp-left-occipital
SELECT name, count(*)
FROM left_occipital_region a
  JOIN region_of_interest b ON b.object = a.id
  JOIN peak_latency c ON c.subject = b.subject
  JOIN (SELECT 'P100' AS name UNION ALL SELECT 'N100' UNION ALL SELECT 'P200' UNION ALL SELECT 'N250' UNION ALL SELECT 'P250' UNION ALL SELECT 'P3a' UNION ALL SELECT 'N400' UNION ALL SELECT 'P600') AS patterns
WHERE c.object BETWEEN 220 AND 300 AND CASE name
  WHEN 'P100' THEN EXISTS (SELECT 1 FROM p100 WHERE id = b.subject)
  WHEN 'N100' THEN EXISTS (SELECT 1 FROM n100 WHERE id = b.subject)
  WHEN 'P200' THEN EXISTS (SELECT 1 FROM p200 WHERE id = b.subject)
  WHEN 'N250' THEN EXISTS (SELECT 1 FROM n250 WHERE id = b.subject)
  WHEN 'P250' THEN EXISTS (SELECT 1 FROM p250 WHERE id = b.subject)
  WHEN 'P3a' THEN EXISTS (SELECT 1 FROM p3a WHERE id = b.subject)
  WHEN 'N400' THEN EXISTS (SELECT 1 FROM n400 WHERE id = b.subject)
  WHEN 'P600' THEN EXISTS (SELECT 1 FROM p600 WHERE id = b.subject)
  END
GROUP BY name ORDER BY name;

-- query erp-n100-range
SELECT b.object, min(c.object), max(c.object)
FROM n100 a
  JOIN region_of_interest b ON b.subject = a.id
  JOIN intensity_mean c ON c.subject = a.id
GROUP BY b.object ORDER BY b.object;
