#!/usr/bin/env bash
# Installs what is missing on Debian 12 or 13. Usage: setup.sh [test|bench|desktop]
set -euo pipefail
cd "$(dirname "$0")/.."
purpose=${1:-test}
venv=.venv

packages=(qgis python3-qgis python3-gdal python3-venv git fonts-dejavu-core qttools5-dev-tools libopenblas0-pthread
  python3-{numpy,scipy,rasterio,shapely,pyproj,matplotlib})
case $purpose in
  bench) packages+=(gmt gdal-bin) ;;
  desktop) packages+=(xvfb xauth) ;;
esac

missing=()
for package in "${packages[@]}"; do
  dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
if ((${#missing[@]})); then
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update
  "${as_root[@]}" apt-get install -y --no-install-recommends "${missing[@]}"
fi

# QGIS belongs to the system's Python, and pyproj looks for its database under the prefix.
if [[ ! -x $venv/bin/pip ]]; then
  /usr/bin/python3 -m venv --system-site-packages $venv
  mkdir -p $venv/share
  ln -sfn /usr/share/proj $venv/share/proj
fi

install_once() {
  local requirements=requirements/$1.txt stamp=$venv/installed-$1.txt
  shift
  cmp -s "$requirements" "$stamp" && return
  # A newer numpy from pip would break the system's compiled packages.
  /usr/bin/python3 - >$venv/constraints.txt <<'PY'
from importlib import metadata

for name in ("numpy", "scipy"):
    for found in metadata.distributions(name=name):
        print(f"{name}=={found.version}")
PY
  $venv/bin/pip install --quiet --disable-pip-version-check -c $venv/constraints.txt -r "$requirements" "$@"
  cp "$requirements" "$stamp"
}

install_once test
install_once pyproj37 --no-deps --upgrade --target $venv/pyproj37
