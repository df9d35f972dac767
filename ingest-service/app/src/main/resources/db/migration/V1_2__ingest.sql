create table survey (
    name text primary key,
    revision bigint not null default 0,
    settings text not null default '{}'
);

-- A version holds from since_revision until a correction or withdrawal sets until_revision.
create table survey_record (
    id uuid primary key,
    survey text not null references survey,
    record_key text not null,
    kind text not null,
    payload text not null,
    since_revision bigint not null,
    until_revision bigint,
    unique (survey, record_key, since_revision)
);
create unique index current_record on survey_record (survey, record_key) where until_revision is null;
create index current_kind on survey_record (kind, survey) where until_revision is null;

create table upload (
    id text primary key,
    digest text not null,
    receipt text,
    received_at timestamptz not null default now()
);

-- Every event as it was published, and who caused it. The survey topic can be made again from this.
create table survey_event (
    survey text not null references survey,
    revision bigint not null,
    part integer not null,
    actor text not null,
    type text not null,
    made_at timestamptz not null default now(),
    payload text not null,
    primary key (survey, revision, part)
);
