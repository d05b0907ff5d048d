-- 1 if the job was submitted with Prefer: unlisted, which keeps it out of its owner's list.
alter table jobs add column unlisted integer not null default 0;
