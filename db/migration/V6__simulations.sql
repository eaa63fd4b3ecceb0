-- The queue that all servers share. "attempt" counts the claims, so a server that has lost a job
-- cannot write to it; "beat_at" is when its server last reported; "crashes" counts the times that
-- its server fell silent.
create table job (
  id bigint generated always as identity primary key,
  owner text not null references account,
  kind text not null,
  description text not null,
  request text not null,
  trial_id text,
  protocol_version integer,
  state text not null,
  progress double precision not null,
  attempt integer not null,
  crashes integer not null default 0,
  created_at timestamptz not null,
  beat_at timestamptz,
  finished_at timestamptz,
  result text,
  failure text,
  foreign key (trial_id, protocol_version) references protocol_version (trial_id, version)
);
create index on job (owner, id);
create index on job (id) where finished_at is null;

-- "body" is the exact text that "digest" is the SHA-256 of.
create table protocol_check (
  id bigint generated always as identity primary key,
  trial_id text not null,
  protocol_version integer not null,
  body text not null,
  digest text not null,
  foreign key (trial_id, protocol_version) references protocol_version (trial_id, version)
);
create index on protocol_check (trial_id);
call make_append_only('protocol_check');
