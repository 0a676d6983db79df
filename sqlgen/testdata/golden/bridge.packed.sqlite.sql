CREATE TRIGGER "ontodb_finish" INSTEAD OF INSERT ON "ontodb_finish" BEGIN
  INSERT INTO ontodb_infer VALUES (NULL);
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
END;

CREATE TRIGGER "ontodb_attempt" INSTEAD OF INSERT ON "ontodb_attempt" BEGIN
  UPDATE ontodb_state SET wave = 0;
  INSERT INTO ontodb_suspect VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  INSERT INTO ontodb_suspect
    SELECT h.relation, h.subject, h.object, h.spelling FROM ontodb_held h
        WHERE EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = NEW.subject AND h.companion = 1)
        AND h.subject = NEW.subject AND h.companion = 1
        AND NOT EXISTS (SELECT 1 FROM ontodb_held h WHERE h.subject = NEW.subject AND h.companion = 0
        AND NOT (h.relation = NEW.relation AND h.object = NEW.object)) ORDER BY h.relation;
  INSERT INTO ontodb_follow SELECT NEW.relation, NEW.subject, NEW.object, NEW.spelling
      WHERE EXISTS (SELECT 1 FROM ontodb_derived);
  INSERT INTO ontodb_overdelete VALUES (NULL);
  INSERT INTO ontodb_rederive VALUES (NULL);
  UPDATE ontodb_state SET (found) = (SELECT w.subject FROM ontodb_doubt w
      WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.state = 0 AND w.needed = 1
      ORDER BY w.subject LIMIT 1);
  SELECT RAISE(ABORT, 'ontodb 30007 still needed: this fact is not asserted; untell what it follows from, or what needs it')
      WHERE NOT EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
      AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL)
      AND ((SELECT found FROM ontodb_state) IS NOT NULL
      OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state) AND w.stated = 1
      AND w.state <> 0));
  INSERT INTO ontodb_change (change_no, kind, made_at, program)
    SELECT (SELECT change_no FROM ontodb_state), 'untell', strftime('%Y-%m-%d %H:%M:%f', 'now'), (SELECT program
        FROM ontodb_lock) WHERE (EXISTS (SELECT 1 FROM ontodb_assertion WHERE ontodb_assertion.relation = NEW.relation
        AND ontodb_assertion.subject = NEW.subject AND ontodb_assertion.object = NEW.object AND removed IS NULL)
        OR EXISTS (SELECT 1 FROM ontodb_doubt w WHERE w.change_no = (SELECT change_no FROM ontodb_state)))
    ON CONFLICT DO NOTHING;
  UPDATE ontodb_held SET retry = 0, individual = (SELECT found FROM ontodb_state)
      WHERE (SELECT found FROM ontodb_state) IS NOT NULL AND ontodb_held.relation = NEW.relation
      AND ontodb_held.subject = NEW.subject AND ontodb_held.object = NEW.object;
  INSERT INTO ontodb_restore SELECT NULL WHERE (SELECT found FROM ontodb_state) IS NOT NULL;
  INSERT INTO ontodb_release_statements VALUES (NEW.relation, NEW.subject, NEW.object, NEW.spelling);
  DELETE FROM ontodb_doubt WHERE change_no = (SELECT change_no FROM ontodb_state);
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

