-- Gives the role that the server connects as what it needs on every table, and no more.
-- It is "-" when one role both migrates and serves.
do $grants$
declare
  server_role constant text := '${serverrole}';
  relation record;
begin
  if server_role in ('-', current_user) then
    return;
  end if;
  -- Two servers that start together would collide in the catalogue.
  perform pg_advisory_xact_lock(0, 0);
  if not has_schema_privilege(server_role, current_schema(), 'usage') then
    execute format('grant usage on schema %I to %I', current_schema(), server_role);
  end if;
  for relation in
    select c.oid::regclass as name,
      case
        when c.relkind = 'S' then 'usage, select'
        when c.relkind = 'v' or c.relname = 'flyway_schema_history' then 'select'
        when exists (select from pg_trigger t where t.tgrelid = c.oid and t.tgname = 'append_only')
          then 'select, insert'
        else 'select, insert, update, delete'
      end as rights
    from pg_class c join pg_namespace n on n.oid = c.relnamespace
    where n.nspname = current_schema() and c.relkind in ('r', 'p', 'v', 'S')
      and pg_has_role(c.relowner, 'usage')
  loop
    execute format('revoke all on %s from %I', relation.name, server_role);
    execute format('grant %s on %s to %I', relation.rights, relation.name, server_role);
  end loop;
end $grants$;
