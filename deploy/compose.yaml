# In an unpacked release archive, with the three passwords in deploy/.env:
#   docker compose -f deploy/compose.yaml up --build
name: pemax

x-passwords: &passwords
  PEMAX_DB_PASSWORD: ${PEMAX_DB_PASSWORD:?choose a password for the serving role}
  PEMAX_DB_MIGRATION_PASSWORD: ${PEMAX_DB_MIGRATION_PASSWORD:?choose a password for the owner}

services:
  database:
    image: postgres:17
    # Errors and statements can quote rows.
    command: postgres -c log_min_messages=log -c log_min_error_statement=panic -c log_error_verbosity=terse
    environment:
      <<: *passwords
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a password for the superuser}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
      - ./roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
    healthcheck:
      # Over TCP, which opens only after roles.sql has run.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      retries: 30
    restart: unless-stopped

  pemax:
    image: pemax:1.0.0
    build:
      context: ..
      dockerfile: deploy/Containerfile
    environment:
      <<: *passwords
      PEMAX_DB_URL: jdbc:postgresql://database:5432/pemax
      PEMAX_DB_USER: pemax_server
      PEMAX_DB_MIGRATION_USER: pemax_owner
      PEMAX_URL: ${PEMAX_URL:-}
      PEMAX_TRUSTED_PROXIES: ${PEMAX_TRUSTED_PROXIES:-}
      PEMAX_ADMIN_PASSWORD: ${PEMAX_ADMIN_PASSWORD:-}
      PEMAX_METRICS_TOKEN: ${PEMAX_METRICS_TOKEN:-}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      # Holds the signing key.
      - home:/var/lib/pemax
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: [no-new-privileges:true]
    depends_on:
      database:
        condition: service_healthy
    stop_grace_period: 60s
    restart: unless-stopped

volumes:
  database:
  home:
