-- What each upload held, in blocks of up to 1,000 records. The payload is compressed already.
create table block (
    id bigint generated always as identity primary key,
    survey text not null references survey,
    revision bigint not null,
    rank bigint not null,
    file text not null,
    traits text not null,
    state text not null,
    size integer not null,
    payload bytea not null
);
alter table block alter column payload set storage external;
create index blocks_of_revision on block (survey, revision);
create index blocks_of_file on block (survey, file);

-- The names, numbers, times and places by which a block is found.
create table block_span (
    survey text not null,
    label text collate "C" not null,
    low bigint not null,
    high bigint not null,
    block bigint not null
);
create index spans_by_label on block_span (survey, label, high);

create table replacement (
    survey text not null references survey,
    earlier bigint not null,
    later bigint not null,
    version boolean not null,
    primary key (survey, later, earlier)
);

-- A correction is in force unless it is undone or has lapsed. In format versions 1 and 2, a later upload made it lapse.
alter table correction add column undone boolean not null default false, add column lapsed boolean not null default false;

-- From the files of one revision on, a name is that of a sample which was left out, or has passed to another.
create table left_out_name (
    survey text not null,
    revision bigint not null,
    name text not null,
    since bigint not null,
    left_out boolean not null,
    primary key (survey, revision, name, since)
);

-- The blocks reflect the history up to this revision. LedgerMigration makes those of the rest.
alter table survey add column ledger_revision bigint not null default 0;
