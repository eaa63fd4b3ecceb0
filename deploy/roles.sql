-- Creates the database, the role that migrates it and the role that serves requests.
-- Run it with psql 15 or later, as a superuser, with both password variables set.
\set ON_ERROR_STOP on
\getenv owner_password PEMAX_DB_MIGRATION_PASSWORD
\getenv server_password PEMAX_DB_PASSWORD

begin;
create role pemax_owner login password :'owner_password';
create role pemax_server login password :'server_password';
commit;

create database pemax owner pemax_owner encoding 'UTF8' template template0;
revoke all on database pemax from public;
grant connect on database pemax to pemax_server;
