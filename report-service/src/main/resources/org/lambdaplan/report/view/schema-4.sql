-- Variants and growth. A variant also has rows in the other tables, as the network PARENT~NAME.

-- `details` has the misfits, and is null until the parent's topology has arrived.
CREATE TABLE variants (network TEXT PRIMARY KEY, parent TEXT NOT NULL, revision INTEGER NOT NULL, body BLOB NOT NULL, details BLOB);
CREATE INDEX variants_by_parent ON variants (parent, network);

-- For a variant's round: its revision, and the parent's round whose demand it plans.
ALTER TABLE rounds ADD revision INTEGER;
ALTER TABLE rounds ADD follows INTEGER;

-- `step` rises as a request advances. `outline` lacks the result.
CREATE TABLE growth (
  network TEXT, id TEXT, at INTEGER NOT NULL, step INTEGER NOT NULL, outline BLOB NOT NULL, body BLOB NOT NULL, PRIMARY KEY (network, id));
