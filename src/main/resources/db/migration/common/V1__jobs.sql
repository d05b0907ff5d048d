-- Times are microseconds since 1970. request, warnings, result, files and error are JSON.
create table jobs (
    id              text    not null primary key,
    kind            text    not null,
    status          text    not null,
    -- Counts the starts. Only the run that made the latest may write to the job.
    attempt         integer not null default 0,
    progress        double precision not null default 0,
    created_at      bigint  not null,
    started_at      bigint,
    finished_at     bigint,
    expires_at      bigint  not null,
    idempotency_key text,
    -- The SHA-256 of the request as it was sent, to tell a repeat from another use of the key.
    fingerprint     text,
    stored_bytes    bigint  not null default 0,
    request         text    not null,
    warnings        text    not null,
    result          text,
    files           text,
    error           text
);

create index jobs_by_age on jobs (created_at, id);
create index jobs_by_status on jobs (status, created_at, id);
create index jobs_by_kind on jobs (kind, created_at, id);
create index jobs_by_expiry on jobs (expires_at);
create unique index jobs_by_idempotency_key on jobs (idempotency_key) where idempotency_key is not null;

-- One row: the sum of stored_bytes, kept so that no submission has to add it up.
create table storage_use (
    bytes bigint not null
);

insert into storage_use (bytes) values (0);
