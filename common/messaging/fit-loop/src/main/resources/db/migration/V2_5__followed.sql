-- What an estimator that follows others has heard from them. In any other estimator these stay empty.
create table followed_result (
    result_key text primary key,
    kind text not null,
    unit text not null,
    revision bigint not null,
    result text not null
);

create table followed_progress (
    progress_key text primary key,
    progress text not null
);
