# shellcheck shell=bash
# Lints and type-checks the map app's client. The build bundles it.
command -v node >/dev/null || { echo "Node.js 20 or later is needed to check the map app." >&2; exit 1; }
(cd src/QraGis.Web/client && npm ci --ignore-scripts --no-audit --no-fund && npm run --silent lint && npm run --silent check)
