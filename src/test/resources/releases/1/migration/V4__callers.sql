-- The caller that a job or a sky belongs to. It is empty for those of a service without keys.
alter table jobs add column owner text not null default '';
alter table skies add column owner text not null default '';

-- The turn in its lane of the job, or of its last part.
alter table jobs add column last_turn bigint not null default 0;

drop index jobs_by_age;
drop index jobs_by_kind;
drop index jobs_by_idempotency_key;

-- One for each way to list, so that none reads rows that it does not show.
create index jobs_by_owner on jobs (owner, created_at, id);
create index jobs_by_owner_status on jobs (owner, status, created_at, id);
create index jobs_by_owner_kind on jobs (owner, kind, created_at, id);
create index jobs_by_owner_kind_status on jobs (owner, kind, status, created_at, id);
create index jobs_by_turn on jobs (owner, lane, last_turn) where finished_at is null;
create unique index jobs_by_idempotency_key on jobs (owner, idempotency_key) where idempotency_key is not null;

-- Each caller's share of storage_use.bytes.
create table storage_use_by_owner (
    owner text   not null primary key,
    bytes bigint not null
);

insert into storage_use_by_owner (owner, bytes) select '', bytes from storage_use;

-- What links are signed with. The first node that needs it writes the one row.
create table link_secret (
    id     integer not null primary key,
    secret text    not null
);
