-- The haul or transect that a revision left out, as JSON, and the reason that its author gave.
create table correction (
    survey text not null references survey,
    revision bigint not null,
    left_out text,
    reason text,
    primary key (survey, revision)
);

insert into correction (survey, revision, left_out)
select survey, revision, (payload::json -> 'data')::text
from survey_event where part = 0 and type = 'io.krillstream.survey.haul-withdrawn.v1';
