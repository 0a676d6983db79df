CREATE TRIGGER "ontodb_finish" INSTEAD OF INSERT ON "ontodb_finish" BEGIN
  INSERT INTO ontodb_infer VALUES (NULL);
  INSERT INTO ontodb_copy
    SELECT w.relation, 1, w.subject, w.spelling, (w.rule IS NULL) FROM ontodb_work w CROSS JOIN ontodb_depth d
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND d.relation = w.relation ORDER BY d.depth, w.round;
  INSERT INTO ontodb_send
    SELECT 0, 1, w.relation, w.subject, w.object, w.spelling FROM ontodb_work w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.relation BETWEEN 0 AND 0 ORDER BY w.object <> 0;
  DELETE FROM ontodb_work WHERE change_no = (SELECT change_no FROM ontodb_state);
  INSERT INTO ontodb_leave VALUES (NULL);
END;

CREATE TRIGGER "ontodb_settle" INSTEAD OF INSERT ON "ontodb_settle" BEGIN
  INSERT INTO ontodb_keep
    SELECT w.relation, w.subject, w.object, w.spelling, CASE w.state WHEN 1 THEN w.support END, w.stated
        FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND (w.state = 1 OR w.state = 3
        AND (w.stated = 1 OR EXISTS (SELECT 1 FROM ontodb_link f WHERE f.relation = w.relation AND f.subject = w.subject
        AND f.object = w.object AND f.spelling <> w.spelling)));
  DELETE FROM ontodb_implied WHERE (relation, subject) IN (SELECT w.relation, w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.object = 0);
  UPDATE ontodb_held SET retry = 1 WHERE (SELECT scope FROM ontodb_state) <> 1 AND companion = 0
      AND (individual IN (SELECT w.subject FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)
      AND w.state = 0) OR individual IN (SELECT w.object FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0));
  INSERT INTO ontodb_send
    SELECT 0, 0, w.relation, w.subject, w.object, w.spelling FROM ontodb_doubt w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.relation BETWEEN 0 AND 0
        ORDER BY w.object <> 0;
  INSERT INTO ontodb_copy
    SELECT w.relation, 3, w.subject, w.spelling, 0 FROM ontodb_doubt w CROSS JOIN ontodb_depth d
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0
        AND ((SELECT scope FROM ontodb_state) = 0 OR w.stated = 0) AND d.relation = w.relation ORDER BY d.depth DESC;
END;

-- Queues the coming or going of an outlet's fact.
CREATE VIEW ontodb_send (bridge, holds, relation, subject, object, spelling) AS SELECT NULL, NULL, NULL, NULL, NULL, NULL
    WHERE 0;

CREATE TRIGGER "ontodb_send" INSTEAD OF INSERT ON "ontodb_send" BEGIN
  UPDATE ontodb_state SET step = (SELECT step FROM ontodb_state) + 1;
  INSERT INTO ontodb_queue (bridge, step, change_no, relation, subject, object, spelling, holds)
    VALUES (NEW.bridge, (SELECT step FROM ontodb_state), (SELECT change_no
        FROM ontodb_state), NEW.relation, NEW.subject, NEW.object, NEW.spelling, NEW.holds);
END;

CREATE TRIGGER "ontodb_accept" INSTEAD OF INSERT ON "ontodb_accept" BEGIN
  INSERT INTO ontodb_admit VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  UPDATE ontodb_member SET asserted = 1 WHERE NEW.object = 0 AND ontodb_member.relation = NEW.relation
      AND ontodb_member.subject = NEW.subject;
  UPDATE ontodb_link SET asserted = 1 WHERE NEW.object <> 0 AND ontodb_link.relation = NEW.relation
      AND ontodb_link.subject = NEW.subject AND ontodb_link.object = NEW.object;
  INSERT INTO ontodb_record VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  INSERT INTO ontodb_copy
    SELECT w.relation, 1, w.subject, w.spelling, (w.rule IS NULL) FROM ontodb_work w CROSS JOIN ontodb_depth d
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND d.depth >= (SELECT depth FROM ontodb_depth WHERE relation = NEW.relation) AND w.relation <> NEW.relation
        AND d.relation = w.relation ORDER BY d.depth, w.round;
  INSERT INTO ontodb_send
    SELECT 0, 1, w.relation, w.subject, w.object, w.spelling FROM ontodb_work w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.relation BETWEEN 0 AND 0 ORDER BY w.object <> 0;
  DELETE FROM ontodb_work WHERE change_no = (SELECT change_no FROM ontodb_state);
  INSERT INTO ontodb_leave VALUES (NULL);
END;

CREATE TRIGGER "ontodb_after_value" INSTEAD OF INSERT ON "ontodb_after_value" BEGIN
  UPDATE ontodb_lock SET mode = 2;
  INSERT INTO ontodb_copy
    SELECT w.relation, 1, w.subject, w.spelling, (w.rule IS NULL) FROM ontodb_work w CROSS JOIN ontodb_depth d
        WHERE w.change_no = (SELECT change_no FROM ontodb_state)
        AND d.depth >= (SELECT depth FROM ontodb_depth WHERE relation = (SELECT told_relation FROM ontodb_state))
        AND w.relation <> (SELECT told_relation FROM ontodb_state) AND d.relation = w.relation ORDER BY d.depth, w.round;
  INSERT INTO ontodb_send
    SELECT 0, 1, w.relation, w.subject, w.object, w.spelling FROM ontodb_work w
        WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.relation BETWEEN 0 AND 0 ORDER BY w.object <> 0;
  DELETE FROM ontodb_work WHERE change_no = (SELECT change_no FROM ontodb_state);
  DELETE FROM ontodb_doubt WHERE change_no = (SELECT change_no FROM ontodb_state);
  UPDATE ontodb_state SET scope = 0;
  INSERT INTO ontodb_retry VALUES (NULL);
  INSERT INTO ontodb_finish VALUES (NULL);
END;

