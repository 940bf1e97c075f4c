# shellcheck shell=bash
# Starts a PostGIS server for the tests. It listens only on a socket in its own temporary folder.
postgis_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
QRAGIS_TEST_POSTGIS_SOCKET=$(mktemp -d)
# The password holds the signs that an address must escape.
QRAGIS_TEST_POSTGIS_PASSWORD=$(printf 'p@ss \047%s/%s' "$RANDOM" "$RANDOM")
export QRAGIS_TEST_POSTGIS_SOCKET QRAGIS_TEST_POSTGIS_PASSWORD

# PostgreSQL refuses to run as root.
postgis_run() (
  cd "$QRAGIS_TEST_POSTGIS_SOCKET" || exit
  if ((EUID == 0)); then runuser -u postgres -- "$postgis_bin/$1" "${@:2}"; else "$postgis_bin/$1" "${@:2}"; fi
)

on_exit+=("postgis_run pg_ctl -s -D data -m immediate stop || true; rm -rf '$QRAGIS_TEST_POSTGIS_SOCKET'")
echo "$QRAGIS_TEST_POSTGIS_PASSWORD" >"$QRAGIS_TEST_POSTGIS_SOCKET/password"
((EUID != 0)) || chown -R postgres "$QRAGIS_TEST_POSTGIS_SOCKET"
postgis_run initdb -D data -U qragis --pwfile=password -A scram-sha-256 -E UTF8 --no-locale --no-sync >/dev/null
postgis_run pg_ctl -s -w -D data -l log -o "-c listen_addresses= -p 5432 -k $QRAGIS_TEST_POSTGIS_SOCKET -c fsync=off" start
PGPASSWORD=$QRAGIS_TEST_POSTGIS_PASSWORD "$postgis_bin/psql" -q -h "$QRAGIS_TEST_POSTGIS_SOCKET" -p 5432 -U qragis -d postgres -c 'CREATE EXTENSION postgis'
