-- The version that made a result. It is taken from the result's text, so it is also right in a row that a replica of an
-- earlier release writes during a rolling upgrade.
alter table unit add column version text
    generated always as (substring(right(result, 500) from '"provenance":[^}]*"version":"([^"]*)"')) stored;
alter table followed_result add column version text
    generated always as (substring(right(result, 500) from '"provenance":[^}]*"version":"([^"]*)"')) stored;

-- The version that last listed the survey's units, and the revision at which it did.
alter table survey add column version text;
alter table survey add column version_revision bigint;

-- In the row named *: the version that makes the results across surveys, and the value that it last saw in synthesised.
-- A later value there was written by an earlier release.
alter table survey add column synthesis_version text;
alter table survey add column synthesised_seen bigint;

-- In that row too: those results are to be made again, once all that they read has been renewed.
alter table survey add column renewing boolean not null default false;
