-- The view of the Kafka log. Any change to this file makes every replica rebuild its view.
-- Times are microseconds since 1970, and each blob is gzipped JSON.

CREATE TABLE offsets (topic TEXT, part INTEGER, last INTEGER NOT NULL, written INTEGER NOT NULL, PRIMARY KEY (topic, part));

-- Has a row once the whole log has been read for the first time.
CREATE TABLE built (done INTEGER PRIMARY KEY);

-- The other tables hold only a network's newest epoch.
CREATE TABLE epochs (network TEXT PRIMARY KEY, epoch INTEGER NOT NULL, deleted INTEGER NOT NULL DEFAULT 0);

CREATE TABLE networks (network TEXT PRIMARY KEY, name TEXT NOT NULL, nodes INTEGER NOT NULL, links INTEGER NOT NULL, body BLOB NOT NULL);
CREATE TABLE settings (network TEXT PRIMARY KEY, body BLOB NOT NULL);
CREATE TABLE curves (network TEXT PRIMARY KEY, body BLOB NOT NULL);
CREATE TABLE baselines (
  network TEXT PRIMARY KEY, snapshot TEXT NOT NULL, round INTEGER NOT NULL, scenario TEXT NOT NULL, at INTEGER NOT NULL,
  body BLOB NOT NULL);

-- `time` is null while only a record about the snapshot has arrived. `round` is the one whose plans it shows.
CREATE TABLE snapshots (
  network TEXT, snapshot TEXT, time INTEGER, at INTEGER NOT NULL, state TEXT NOT NULL DEFAULT 'queued', round INTEGER,
  superseded_by TEXT, sent REAL, unit TEXT, partial INTEGER, PRIMARY KEY (network, snapshot)) WITHOUT ROWID;
CREATE INDEX snapshots_by_time ON snapshots (network, time, snapshot);
CREATE INDEX snapshots_by_state ON snapshots (network, state, time, snapshot);
CREATE INDEX snapshots_by_age ON snapshots (at);

CREATE TABLE rounds (
  network TEXT, round INTEGER, snapshot TEXT NOT NULL, at INTEGER NOT NULL, state TEXT NOT NULL DEFAULT 'planning',
  scenarios INTEGER NOT NULL, demand INTEGER NOT NULL, moved INTEGER NOT NULL, topology TEXT NOT NULL, body BLOB NOT NULL,
  PRIMARY KEY (network, round));
CREATE INDEX rounds_by_snapshot ON rounds (network, snapshot, round);
CREATE INDEX rounds_by_state ON rounds (network, state, round);
CREATE INDEX rounds_by_topology ON rounds (network, topology);
CREATE INDEX rounds_by_age ON rounds (at);

CREATE TABLE topologies (network TEXT, version TEXT, body BLOB NOT NULL, PRIMARY KEY (network, version));

-- `outline` is the plan without its routes, which are most of its size.
CREATE TABLE plans (
  network TEXT, round INTEGER, scenario TEXT, at INTEGER NOT NULL, cost REAL NOT NULL, bound REAL NOT NULL,
  gap REAL NOT NULL, wavelengths INTEGER NOT NULL, servers INTEGER NOT NULL, seconds REAL NOT NULL,
  outline BLOB NOT NULL, body BLOB NOT NULL, PRIMARY KEY (network, round, scenario));
CREATE INDEX plans_by_age ON plans (at);

-- The scenario is empty where the whole round failed.
CREATE TABLE failures (
  network TEXT, round INTEGER, scenario TEXT, at INTEGER NOT NULL, reason TEXT NOT NULL, PRIMARY KEY (network, round, scenario));

CREATE TABLE progress (
  network TEXT, round INTEGER, scenario TEXT, seconds REAL, phase TEXT NOT NULL, cost REAL, bound REAL NOT NULL,
  PRIMARY KEY (network, round, scenario, seconds)) WITHOUT ROWID;

CREATE TABLE rejections (id TEXT PRIMARY KEY, network TEXT, at INTEGER NOT NULL, body BLOB NOT NULL);
CREATE INDEX rejections_by_age ON rejections (at);
