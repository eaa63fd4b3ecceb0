alter table account add column email text;

-- The unique key is what makes one notice of each cause, however many servers see it.
create table notice (
  id uuid primary key,
  trial_id text not null references trial,
  look integer not null,
  kind text not null,
  cause text not null,
  created_at timestamptz not null,
  unique (trial_id, look, kind, cause)
);

-- A notice that has yet to reach one recipient; "username" is null for the webhook.
create table outbox (
  id bigint generated always as identity primary key,
  notice_id uuid not null references notice,
  channel text not null,
  username text references account,
  failures integer not null default 0,
  due_at timestamptz not null default now()
);
create index on outbox (channel, due_at);
