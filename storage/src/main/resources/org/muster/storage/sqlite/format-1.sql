-- `line` is the event. The other columns repeat parts of it, for the indexes.
CREATE TABLE events (
  incident   TEXT    NOT NULL,
  position   INTEGER NOT NULL,
  stream     TEXT    NOT NULL,
  list       TEXT,
  command_id TEXT    NOT NULL,
  time       INTEGER NOT NULL,
  line       BLOB    NOT NULL
) STRICT;

CREATE UNIQUE INDEX events_by_position ON events (incident, position);

CREATE INDEX events_by_stream ON events (incident, stream, position);

CREATE INDEX events_by_list ON events (incident, stream, list, position) WHERE list IS NOT NULL;

CREATE INDEX events_in_outline ON events (incident, position) WHERE list IS NULL;

CREATE INDEX events_by_command ON events (incident, command_id, position);

CREATE INDEX events_by_time ON events (incident, time, position);

CREATE INDEX first_events ON events (incident) WHERE position = 1;

-- These two stop a slip at the SQL prompt. The hash chain is what shows a deliberate change.
CREATE TRIGGER events_are_never_changed BEFORE UPDATE ON events
BEGIN SELECT raise(ABORT, 'events are never changed'); END;

CREATE TRIGGER events_are_never_deleted BEFORE DELETE ON events
BEGIN SELECT raise(ABORT, 'events are never deleted'); END;

CREATE TABLE views (
  incident TEXT    NOT NULL,
  name     TEXT    NOT NULL,
  position INTEGER NOT NULL,
  state    BLOB    NOT NULL,
  PRIMARY KEY (incident, name)
) STRICT;

CREATE TABLE accounts (
  id            TEXT    NOT NULL PRIMARY KEY,
  username      TEXT    NOT NULL,
  username_key  TEXT    NOT NULL UNIQUE,
  name          TEXT    NOT NULL,
  password_hash TEXT    NOT NULL,
  administrator INTEGER NOT NULL,
  disabled      INTEGER NOT NULL
) STRICT;

-- `id` is the SHA-256 of a secret that only its holder has.
CREATE TABLE credentials (
  id      TEXT    NOT NULL PRIMARY KEY,
  kind    TEXT    NOT NULL,
  account TEXT    NOT NULL,
  name    TEXT    NOT NULL,
  created INTEGER NOT NULL,
  expires INTEGER
) STRICT;

CREATE INDEX credentials_by_account ON credentials (account, created);

CREATE INDEX credentials_by_expiry ON credentials (expires);
