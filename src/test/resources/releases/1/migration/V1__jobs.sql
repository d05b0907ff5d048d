-- Times are microseconds since 1970. request, warnings, result, files and error are JSON.
create table jobs (
    id              text    not null primary key,
    kind            text    not null,
    status          text    not null,
    lane            text    not null,
    -- Above 1, the job has so many rows in job_parts, and its own attempts join them.
    parts           integer not null,
    -- The time that its finished parts took together.
    part_millis     bigint  not null default 0,
    -- Counts the starts. Only the run that made the latest may write to the job.
    attempt         integer not null default 0,
    -- Counts the starts that were not handed back.
    tries           integer not null default 0,
    -- The version of the queue's entry at the latest start.
    claim           bigint  not null default 0,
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

-- The parts of the split jobs that have not ended. Columns mean what they do in jobs. A finished part has a result.
create table job_parts (
    job_id   text    not null,
    part     integer not null,
    attempt  integer not null default 0,
    tries    integer not null default 0,
    claim    bigint  not null default 0,
    progress double precision not null default 0,
    -- The release that finished it.
    made_by  text,
    result   text,
    files    text,
    warnings text,
    primary key (job_id, part)
);

-- One row.
create table storage_use (
    -- The sum of stored_bytes, kept so that no submission has to add it up.
    bytes       bigint not null,
    -- The name under which this database marks the store of files as its own.
    database_id text
);

insert into storage_use (bytes) values (0);
