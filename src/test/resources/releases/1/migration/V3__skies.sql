-- Uploaded pictures. Times are microseconds since 1970, and stored_bytes counts towards storage_use.
create table skies (
    id           text    not null primary key,
    sha256       text    not null,
    -- 1 if it came with a render. The next render that brings the same file shares it.
    attached     integer not null,
    stored_bytes bigint  not null,
    -- The size once it is upright.
    width        integer not null,
    height       integer not null,
    hdr          integer not null,
    -- About the most memory that decoding takes.
    peak_bytes   bigint  not null,
    created_at   bigint  not null,
    -- 0 while it is being stored, and once it is deleted. It then stays only for the jobs that need it.
    expires_at   bigint  not null,
    -- The submissions under way whose jobs are not yet on disk, and when to stop waiting for them.
    holds        integer not null,
    held_until   bigint  not null
);

create index skies_by_expiry on skies (expires_at);
create index skies_by_content on skies (sha256);
