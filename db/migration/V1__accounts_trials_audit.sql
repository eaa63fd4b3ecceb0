create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% is append-only: % is refused', tg_table_name, tg_op
    using errcode = 'insufficient_privilege';
end $$;

-- Makes a table refuse UPDATE, DELETE and TRUNCATE, from its owner too.
create procedure make_append_only(target regclass) language plpgsql as $$
begin
  execute format(
    'create trigger append_only before update or delete or truncate on %s '
    'for each statement execute function refuse_change()', target);
  execute format('alter table %s enable always trigger append_only', target);
end $$;

create table account (
  username text primary key,
  name text not null,
  admin boolean not null,
  active boolean not null,
  created_at timestamptz not null,
  password_hash text,
  password_set_by_admin boolean not null
);

create table trial (
  id text primary key,
  title text not null,
  created_at timestamptz not null,
  locked_at timestamptz,
  state text not null
);
create unique index trial_id_any_case on trial (lower(id));

create table membership (
  id bigint generated always as identity primary key,
  trial_id text not null references trial,
  username text not null references account,
  role text not null,
  status text not null,
  unique (trial_id, username)
);
create index on membership (username);

-- "entry" is the exact text that was hashed; the columns before it repeat parts of it for search.
-- There is no reference to trial, so that appending never waits for a trial's row.
create table audit_entry (
  chain text collate "C" not null,
  sequence bigint not null check (sequence > 0),
  at timestamptz not null,
  actor text collate "C" not null,
  action text collate "C" not null,
  outcome text collate "C" not null,
  look integer,
  hash text not null,
  entry text not null,
  primary key (chain, sequence)
);
create index on audit_entry (chain, look, sequence) where look is not null;
create index on audit_entry (chain, actor, sequence);
create index on audit_entry (chain, action, sequence);
create index on audit_entry (chain, outcome, sequence);
create index on audit_entry (chain, at, sequence);
-- Two common values can be rare together. Outcomes need no such index: all but success are rare.
create index on audit_entry (chain, actor, action, sequence);
create index on audit_entry (chain, look, actor, sequence) where look is not null;
create index on audit_entry (chain, look, action, sequence) where look is not null;
create index on audit_entry (chain, look, actor, action, sequence) where look is not null;
call make_append_only('audit_entry');

-- Public keys only, so that a bundle can carry them. Being listed here does not make one trusted.
create table signing_key (
  id text primary key,
  public_key text not null,
  added_at timestamptz not null
);
call make_append_only('signing_key');

create table checkpoint (
  chain text collate "C" not null,
  sequence bigint not null,
  hash text not null,
  at timestamptz not null,
  key_id text not null references signing_key,
  signature text not null,
  primary key (chain, sequence)
);
call make_append_only('checkpoint');
