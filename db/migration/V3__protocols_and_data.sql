-- "body" is the exact text that "digest" is the SHA-256 of.
create table protocol_version (
  id bigint generated always as identity primary key,
  trial_id text not null references trial,
  version integer not null check (version > 0),
  kind text not null,
  body text not null,
  digest text not null,
  saved_at timestamptz not null,
  saved_by text not null,
  reason text,
  unique (trial_id, version)
);
call make_append_only('protocol_version');

-- "complete_through" and "layout" are JSON. "digest" covers the version's rows in member_change.
create table data_version (
  id bigint generated always as identity primary key,
  trial_id text not null references trial,
  version integer not null check (version > 0),
  uploaded_at timestamptz not null,
  uploaded_by text not null,
  reason text,
  complete_through text,
  layout text not null,
  scaled boolean not null,
  file_digest text not null,
  digest text not null,
  members integer not null,
  events integer not null,
  added integer not null,
  extended integer not null,
  corrected integer not null,
  withdrawn integer not null,
  missing integer not null,
  unique (trial_id, version)
);
call make_append_only('data_version');

-- The values are text so that COPY gives back the bytes that were hashed. There is no foreign key,
-- whose check of each row would take several times as long as the COPY itself.
create table member_change (
  data_version_id bigint not null,
  position integer not null,
  pair text not null,
  member text not null,
  change text not null,
  arm text,
  entry text,
  time text,
  event text,
  covariates text,
  primary key (data_version_id, position)
);
call make_append_only('member_change');
