-- "body" is the exact text that "hash" is the SHA-256 of. The unique key is what makes a second
-- recording of a look impossible, whatever the servers do.
create table look (
  id bigint generated always as identity primary key,
  trial_id text not null,
  number integer not null check (number > 0),
  protocol_version integer not null,
  data_version integer not null,
  body text not null,
  hash text not null,
  audit_sequence bigint not null,
  unique (trial_id, number),
  foreign key (trial_id, protocol_version) references protocol_version (trial_id, version),
  foreign key (trial_id, data_version) references data_version (trial_id, version)
);
call make_append_only('look');

create table signature (
  id bigint generated always as identity primary key,
  trial_id text not null,
  number integer not null check (number > 0),
  look integer not null,
  body text not null,
  hash text not null,
  unique (trial_id, number),
  foreign key (trial_id, look) references look (trial_id, number)
);
call make_append_only('signature');

-- "proposed" is the whole protocol that the sponsor asks for.
create table amendment_request (
  id bigint generated always as identity primary key,
  trial_id text not null references trial,
  number integer not null check (number > 0),
  protocol_version integer not null,
  looks_run integer not null,
  proposed text not null,
  requested_at timestamptz not null,
  requested_by text not null,
  reason text not null,
  unique (trial_id, number)
);
call make_append_only('amendment_request');

-- The standing of each monitored trial's next look, rewritten by whatever can change it.
create table next_look (
  trial_id text primary key references trial,
  number integer not null,
  automatic boolean not null,
  cutoff text,
  waits_for text,
  due_since timestamptz,
  failures integer not null,
  fault text,
  retry_at timestamptz
);
