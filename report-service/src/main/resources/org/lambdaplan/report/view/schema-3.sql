-- Plans for many snapshots, bills of materials, and what checks have found.

-- The moments of a round under planFor all. They are apart, because a round's body is read for every request.
CREATE TABLE windows (network TEXT, round INTEGER, body BLOB NOT NULL, PRIMARY KEY (network, round));

-- The baseline's round, whose plans this round's bills of materials need.
ALTER TABLE rounds ADD installed INTEGER;

-- These columns follow the blobs, and the index spares a list from reading through those.
ALTER TABLE plans ADD still_carried INTEGER NOT NULL DEFAULT 0;
ALTER TABLE plans ADD has_bill INTEGER NOT NULL DEFAULT 0;
CREATE INDEX plans_flags ON plans (network, round, scenario, has_bill, still_carried, cost, bound, gap, wavelengths, servers, seconds);

CREATE TABLE findings (network TEXT, kind TEXT, notable INTEGER NOT NULL, body BLOB NOT NULL, PRIMARY KEY (network, kind));
