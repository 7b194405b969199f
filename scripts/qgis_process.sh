#!/usr/bin/env bash
# Runs qgis_process without a screen, in a throwaway profile that has this checkout's plugin enabled.
set -euo pipefail
QGIS_PLUGINPATH=$(cd "$(dirname "$0")/.." && pwd)
QGIS_CUSTOM_CONFIG_PATH=$(mktemp -d)
trap 'rm -rf "$QGIS_CUSTOM_CONFIG_PATH"' EXIT
export QGIS_PLUGINPATH QGIS_CUSTOM_CONFIG_PATH QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR=$QGIS_CUSTOM_CONFIG_PATH
export PATH=/usr/bin:$PATH # QGIS must find the system's Python

# Debian 12's wrapper fails on an option of its own.
program=$(command -v qgis_process.bin || command -v qgis_process)
"$program" plugins enable bouguer_qgis >/dev/null
"$program" "$@"
