-- `id` is the SHA-256 of a token that only a field link or a display has.
CREATE TABLE grants (
  id           TEXT    NOT NULL PRIMARY KEY,
  kind         TEXT    NOT NULL,
  incident     TEXT    NOT NULL,
  period       TEXT,
  list         TEXT,
  name         TEXT    NOT NULL,
  phones       INTEGER NOT NULL,
  drafts       INTEGER NOT NULL,
  issuer       TEXT    NOT NULL,
  issuer_name  TEXT    NOT NULL,
  created      INTEGER NOT NULL,
  expires      INTEGER NOT NULL,
  revoker      TEXT,
  revoker_name TEXT,
  revoked      INTEGER
) STRICT;

CREATE INDEX grants_by_incident ON grants (incident, expires);
