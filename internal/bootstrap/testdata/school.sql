-- Subclasses, one of them of two classes, and a part that is no subclass.
CREATE TABLE person (id INTEGER PRIMARY KEY, name VARCHAR(20), born DATE, mentored_by INTEGER, FOREIGN KEY (mentored_by) REFERENCES person (id));
CREATE TABLE student (person_id INTEGER PRIMARY KEY, grade DECIMAL(3, 1), FOREIGN KEY (person_id) REFERENCES person (id));
CREATE TABLE teacher (id INTEGER PRIMARY KEY, tenured BOOLEAN, FOREIGN KEY (id) REFERENCES person (id));
CREATE TABLE tutor (id INTEGER PRIMARY KEY, FOREIGN KEY (id) REFERENCES student (person_id), FOREIGN KEY (id) REFERENCES teacher (id));
CREATE TABLE person_photo (person_id INTEGER PRIMARY KEY, width FLOAT, FOREIGN KEY (person_id) REFERENCES person (id));

-- A key of two columns, and link tables with and without a serial number.
CREATE TABLE course (dept VARCHAR(9) NOT NULL, code INTEGER NOT NULL, name VARCHAR(20), starts TIME, PRIMARY KEY (dept, code));
CREATE TABLE course_student (student_id INTEGER NOT NULL, dept VARCHAR(9) NOT NULL, code INTEGER NOT NULL, PRIMARY KEY (student_id, dept, code),
  FOREIGN KEY (student_id) REFERENCES student (person_id), FOREIGN KEY (dept, code) REFERENCES course (dept, code));
CREATE TABLE knows (id INTEGER PRIMARY KEY, a INTEGER, b INTEGER, UNIQUE (a, b), FOREIGN KEY (a) REFERENCES person (id), FOREIGN KEY (b) REFERENCES person (id));

-- No key, with equal rows and NULLs.
CREATE TABLE visit (person INTEGER, row_no INTEGER, course VARCHAR(9), FOREIGN KEY (person) REFERENCES person (id));

-- Names that clash, need quotes, or are not ASCII.
CREATE TABLE "Order Line" ("Line {No}" INTEGER NOT NULL UNIQUE, "it's ""on""" VARCHAR(9), "%" INTEGER, "Größe" INTEGER);
CREATE TABLE order_line (id INTEGER PRIMARY KEY, "2nd" INTEGER, unit_price INTEGER, "unitPrice" INTEGER);
CREATE TABLE "植物" ("名" VARCHAR(9) PRIMARY KEY);
CREATE VIEW names AS SELECT name FROM person;

INSERT INTO person VALUES (1, 'A', '1990-01-02', NULL), (2, 'B', NULL, 1);
INSERT INTO student VALUES (1, 7.5), (2, 8);
INSERT INTO teacher VALUES (1, TRUE);
INSERT INTO tutor VALUES (1);
INSERT INTO person_photo VALUES (1, 1.5);
INSERT INTO course VALUES ('A/B', 1, 'C', '09:30:00');
INSERT INTO course_student VALUES (2, 'A/B', 1);
INSERT INTO knows VALUES (1, 1, 2);
INSERT INTO visit VALUES (1, NULL, NULL), (1, NULL, NULL), (NULL, 3, 'x'), (2, 4, NULL);
INSERT INTO "Order Line" VALUES (1, 'y', 2, 3);
INSERT INTO order_line VALUES (1, 2, 3, 4);
INSERT INTO "植物" VALUES ('しそ');
