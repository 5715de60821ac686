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
  views        TEXT    NOT NULL,
  issuer       TEXT    NOT NULL,
  issuer_name  TEXT    NOT NULL,
  created      INTEGER NOT NULL,
  expires      INTEGER NOT NULL,
  revoker      TEXT,
  revoker_name TEXT,
  revoked      INTEGER
) STRICT;

CREATE INDEX grants_by_incident ON grants (incident, expires);

-- `slot` tells apart the checkpoints of one position.
CREATE TABLE checkpoints (
  incident  TEXT    NOT NULL,
  position  INTEGER NOT NULL,
  slot      TEXT    NOT NULL,
  hash      TEXT    NOT NULL,
  time      INTEGER NOT NULL,
  occasion  TEXT    NOT NULL,
  key       TEXT    NOT NULL,
  signature TEXT    NOT NULL,
  PRIMARY KEY (incident, position, slot)
) STRICT;

CREATE INDEX imports ON checkpoints (incident, position) WHERE occasion = 'import';
