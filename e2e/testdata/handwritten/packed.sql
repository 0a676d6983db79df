-- The benchmark's queries in SQL, written for the layout packed with the tables in
-- the order that suits the data. The benchmark runs each in that order and in
-- the planner's own, and takes the quicker. {Name} is the id of a predicate,
-- {<name>} that of an individual, and {by object} the index hint that SQLite needs.

-- query q01
SELECT n1.text
FROM ontodb_link a {by object}
  JOIN ontodb_member b ON b.relation = {GraduateStudent} AND b.subject = a.subject
  JOIN ontodb_node n1 ON n1.id = a.subject
WHERE a.relation = {takesCourse} AND a.object = {<http://www.Department0.University0.edu/GraduateCourse0>};

-- query q02
SELECT n1.text, n2.text, n3.text
FROM ontodb_member a
  JOIN ontodb_link b ON b.relation = {subOrganizationOf} AND b.subject = a.subject
  JOIN ontodb_member c ON c.relation = {University} AND c.subject = b.object
  JOIN ontodb_link d {by object} ON d.relation = {undergraduateDegreeFrom} AND d.object = b.object
  JOIN ontodb_link e ON e.relation = {memberOf} AND e.subject = d.subject AND e.object = a.subject
  JOIN ontodb_member f ON f.relation = {GraduateStudent} AND f.subject = d.subject
  JOIN ontodb_node n1 ON n1.id = d.subject
  JOIN ontodb_node n2 ON n2.id = b.object
  JOIN ontodb_node n3 ON n3.id = a.subject
WHERE a.relation = {Department};

-- query q03
SELECT n1.text
FROM ontodb_link a {by object}
  JOIN ontodb_member b ON b.relation = {Publication} AND b.subject = a.subject
  JOIN ontodb_node n1 ON n1.id = a.subject
WHERE a.relation = {publicationAuthor} AND a.object = {<http://www.Department0.University0.edu/AssistantProfessor0>};

-- query q04
SELECT n1.text, n2.text, n3.text, n4.text
FROM ontodb_link a {by object}
  JOIN ontodb_member b ON b.relation = {Professor} AND b.subject = a.subject
  JOIN ontodb_link c ON c.relation = {name} AND c.subject = a.subject
  JOIN ontodb_link d ON d.relation = {emailAddress} AND d.subject = a.subject
  JOIN ontodb_link e ON e.relation = {telephone} AND e.subject = a.subject
  JOIN ontodb_node n1 ON n1.id = a.subject
  JOIN ontodb_node n2 ON n2.id = c.object
  JOIN ontodb_node n3 ON n3.id = d.object
  JOIN ontodb_node n4 ON n4.id = e.object
WHERE a.relation = {worksFor} AND a.object = {<http://www.Department0.University0.edu>};

-- query q05
SELECT n1.text
FROM ontodb_link a {by object}
  JOIN ontodb_member b ON b.relation = {Person} AND b.subject = a.subject
  JOIN ontodb_node n1 ON n1.id = a.subject
WHERE a.relation = {memberOf} AND a.object = {<http://www.Department0.University0.edu>};

-- query q06
SELECT n1.text
FROM ontodb_member a
  JOIN ontodb_node n1 ON n1.id = a.subject
WHERE a.relation = {Student};

-- query q07
SELECT n1.text, n2.text
FROM ontodb_link a
  JOIN ontodb_member b ON b.relation = {Course} AND b.subject = a.object
  JOIN ontodb_link c {by object} ON c.relation = {takesCourse} AND c.object = a.object
  JOIN ontodb_member d ON d.relation = {Student} AND d.subject = c.subject
  JOIN ontodb_node n1 ON n1.id = c.subject
  JOIN ontodb_node n2 ON n2.id = a.object
WHERE a.relation = {teacherOf} AND a.subject = {<http://www.Department0.University0.edu/AssociateProfessor0>};

-- query q08
SELECT n1.text, n2.text, n3.text
FROM ontodb_link a {by object}
  JOIN ontodb_member b ON b.relation = {Department} AND b.subject = a.subject
  JOIN ontodb_link c {by object} ON c.relation = {memberOf} AND c.object = a.subject
  JOIN ontodb_member d ON d.relation = {Student} AND d.subject = c.subject
  JOIN ontodb_link e ON e.relation = {emailAddress} AND e.subject = c.subject
  JOIN ontodb_node n1 ON n1.id = c.subject
  JOIN ontodb_node n2 ON n2.id = a.subject
  JOIN ontodb_node n3 ON n3.id = e.object
WHERE a.relation = {subOrganizationOf} AND a.object = {<http://www.University0.edu>};

-- query q09
SELECT n1.text, n2.text, n3.text
FROM ontodb_member a
  JOIN ontodb_link b {by object} ON b.relation = {advisor} AND b.object = a.subject
  JOIN ontodb_link c ON c.relation = {takesCourse} AND c.subject = b.subject
  JOIN ontodb_link d ON d.relation = {teacherOf} AND d.subject = a.subject AND d.object = c.object
  JOIN ontodb_member e ON e.relation = {Student} AND e.subject = b.subject
  JOIN ontodb_member f ON f.relation = {Course} AND f.subject = c.object
  JOIN ontodb_node n1 ON n1.id = b.subject
  JOIN ontodb_node n2 ON n2.id = a.subject
  JOIN ontodb_node n3 ON n3.id = c.object
WHERE a.relation = {Faculty};

-- query q10
SELECT n1.text
FROM ontodb_link a {by object}
  JOIN ontodb_member b ON b.relation = {Student} AND b.subject = a.subject
  JOIN ontodb_node n1 ON n1.id = a.subject
WHERE a.relation = {takesCourse} AND a.object = {<http://www.Department0.University0.edu/GraduateCourse0>};

-- query q11
SELECT n1.text
FROM ontodb_link a {by object}
  JOIN ontodb_member b ON b.relation = {ResearchGroup} AND b.subject = a.subject
  JOIN ontodb_node n1 ON n1.id = a.subject
WHERE a.relation = {subOrganizationOf} AND a.object = {<http://www.University0.edu>};

-- query q12
SELECT n1.text, n2.text
FROM ontodb_member a
  JOIN ontodb_link b ON b.relation = {worksFor} AND b.subject = a.subject
  JOIN ontodb_member c ON c.relation = {Department} AND c.subject = b.object
  JOIN ontodb_link d ON d.relation = {subOrganizationOf} AND d.subject = b.object AND d.object = {<http://www.University0.edu>}
  JOIN ontodb_node n1 ON n1.id = a.subject
  JOIN ontodb_node n2 ON n2.id = b.object
WHERE a.relation = {Chair};

-- query q13
SELECT n1.text
FROM ontodb_link a
  JOIN ontodb_member b ON b.relation = {Person} AND b.subject = a.object
  JOIN ontodb_node n1 ON n1.id = a.object
WHERE a.relation = {hasAlumnus} AND a.subject = {<http://www.University0.edu>};

-- query q14
SELECT n1.text
FROM ontodb_member a
  JOIN ontodb_node n1 ON n1.id = a.subject
WHERE a.relation = {UndergraduateStudent};

-- query erp-frontal-positivity
SELECT n1.text, n2.text
FROM ontodb_member a
  JOIN ontodb_link b {by object} ON b.relation = {regionOfInterest} AND b.object = a.subject
  JOIN ontodb_member c ON c.relation = {Positivity} AND c.subject = b.subject
  JOIN ontodb_link d ON d.relation = {stage} AND d.subject = b.subject
  JOIN ontodb_link e ON e.relation = {earlierThan} AND e.subject = d.object AND e.object = {<semantic>}
  JOIN ontodb_node n1 ON n1.id = b.subject
  JOIN ontodb_node n2 ON n2.id = a.subject
WHERE a.relation = {FrontalRegion}
ORDER BY n1.text;

-- query erp-left-occipital
SELECT d.relation, count(*)
FROM ontodb_member a
  JOIN ontodb_link b {by object} ON b.relation = {regionOfInterest} AND b.object = a.subject
  JOIN ontodb_link c ON c.relation = {peakLatency} AND c.subject = b.subject
  JOIN ontodb_node n ON n.id = c.object
  JOIN ontodb_member d ON d.subject = b.subject
  JOIN ontodb_parent e ON e.child = d.relation AND e.parent = {Pattern}
WHERE a.relation = {LeftOccipitalRegion} AND n.number BETWEEN 220 AND 300
GROUP BY d.relation ORDER BY d.relation;

-- query erp-n100-range
SELECT (SELECT text FROM ontodb_node WHERE id = b.object) AS region, min(n.number), max(n.number)
FROM ontodb_member a
  JOIN ontodb_link b ON b.relation = {regionOfInterest} AND b.subject = a.subject
  JOIN ontodb_link c ON c.relation = {intensityMean} AND c.subject = a.subject
  JOIN ontodb_node n ON n.id = c.object
WHERE a.relation = {N100}
GROUP BY b.object ORDER BY region;
