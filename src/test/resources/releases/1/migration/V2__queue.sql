-- The tables of db-scheduler, one for each lane of the queue. A job's entries are found as a range of bytes, hence "C".

create table queue_small (
    task_name            text    not null,
    task_instance        text collate "C" not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint  not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index queue_small_by_time on queue_small (picked, execution_time);

create table queue_medium (
    task_name            text    not null,
    task_instance        text collate "C" not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint  not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index queue_medium_by_time on queue_medium (picked, execution_time);

create table queue_large (
    task_name            text    not null,
    task_instance        text collate "C" not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint  not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index queue_large_by_time on queue_large (picked, execution_time);
