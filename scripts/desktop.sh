#!/usr/bin/env bash
# Tries the zip in desktop QGIS on a virtual screen, in an empty profile. Screenshots go to the folder given.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
rm -rf "$1"
mkdir -p "$1"
chmod 700 "$1"
BOUGUER_TRIAL=$(cd "$1" && pwd)
BOUGUER_ZIP=$(ls -t "$here"/../dist/*.zip | head -1)
export BOUGUER_TRIAL BOUGUER_ZIP PATH=/usr/bin:$PATH QT_QPA_PLATFORM=xcb XDG_RUNTIME_DIR=$BOUGUER_TRIAL

cd "$BOUGUER_TRIAL" # away from the checkout, so that only the zip's plugin can be imported
program=$(command -v qgis.bin || command -v qgis)
timeout 900 xvfb-run --auto-servernum --server-args="-screen 0 1500x950x24" \
  "$program" --nologo --noversioncheck --lang "${BOUGUER_LANGUAGE:-en}" --profiles-path profile --code "$here/desktop_trial.py"
test -f passed
