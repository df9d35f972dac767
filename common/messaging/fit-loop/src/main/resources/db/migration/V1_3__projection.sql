-- The row named * holds the settings of the results across surveys, and in synthesised the sum of revisions that
-- those results reflect.
create table survey (
    name text primary key,
    revision bigint not null default 0,
    settings text not null default '{}',
    arrived timestamptz,
    traceparent text,
    synthesised bigint not null default 0
);

insert into survey (name) values ('*');

create table synthesis (
    kind text primary key,
    input_digest text not null,
    revision bigint not null
);

-- Events whose revision is not yet whole, or not yet next.
create table inbox (
    survey text not null references survey,
    revision bigint not null,
    part integer not null,
    closing boolean not null,
    payload text not null,
    primary key (survey, revision, part)
);

create table survey_record (
    survey text not null references survey,
    record_key text not null,
    kind text not null,
    payload text not null,
    primary key (survey, record_key)
);

-- revision is the survey's revision at which the unit's input last changed.
create table unit (
    survey text not null references survey,
    unit_key text not null,
    unit text not null,
    input_digest text not null,
    revision bigint not null,
    result text,
    result_revision bigint not null default 0,
    result_stage integer not null default 0,
    primary key (survey, unit_key)
);
