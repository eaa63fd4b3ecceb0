-- An account logs in with a password or through the identity provider, never both.
-- "generation" counts its changes of credentials; a session from an earlier one is void.
alter table account
  add column generation integer not null default 0,
  add column reset_at timestamptz,
  add column oidc_issuer text,
  add column oidc_subject text,
  add unique (oidc_issuer, oidc_subject),
  add check ((password_hash is null) <> (oidc_subject is null));

alter table membership add column formerly_unblinded boolean not null default false;

-- Access that waits for the chair. A settled request lives on in the audit log alone.
create table approval (
  id bigint generated always as identity primary key,
  trial_id text not null references trial,
  username text not null references account,
  role text not null,
  cause text not null,
  requested_by text not null,
  requested_at timestamptz not null,
  unique (trial_id, username)
);

-- Secrets are stored as their SHA-256, here and below.
create table api_token (
  id bigint generated always as identity primary key,
  hash text not null unique,
  username text not null references account,
  trial_id text not null references trial,
  name text not null,
  created_at timestamptz not null,
  expires_at timestamptz not null,
  revoked_at timestamptz
);
create index on api_token (username);

create table browser_session (
  hash text primary key,
  username text not null references account,
  generation integer not null,
  started_at timestamptz not null,
  active_at timestamptz not null,
  confirmed_at timestamptz
);

create table oidc_attempt (
  state text primary key,
  browser text not null,
  nonce text not null,
  verifier text not null,
  fresh boolean not null,
  destination text not null,
  started_at timestamptz not null
);

-- "subject" is a digest of the name as typed, which may be no account's, or a mistyped password.
create table login_failure (
  id bigint generated always as identity primary key,
  subject text not null,
  address text not null,
  at timestamptz not null,
  forgiven boolean not null default false
);
create index on login_failure (subject, at);
create index on login_failure (at);
