-- Rainfall by station. Every SQL lexer in the package reads this file.
CREATE TABLE reading (
  station     VARCHAR(40) NOT NULL,
  taken_on    DATE NOT NULL,
  millimetres DECIMAL(5, 1) DEFAULT 0.0
);

INSERT INTO reading VALUES ('St. Mary''s', '2024-03-01', 4.5);

/* The wettest stations come first. */
SELECT r.station, SUM(r.millimetres) / 2.54e1 AS inches
FROM reading AS r
WHERE r.millimetres >= .1 AND r.station <> 'test'
GROUP BY r.station
ORDER BY inches DESC;
