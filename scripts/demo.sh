#!/usr/bin/env bash
# Makes the example island in the folder given, and takes it to a map, a report and a project.
set -euo pipefail
mkdir -p "$1"
out=$(cd "$1" && pwd)
run() { "$(dirname "$0")/qgis_process.sh" run "bouguer:$1" -- "${@:2}"; }

run example FOLDER="$out"
run survey INPUT="$out/island_stations.geojson" ZONES="$out/island_zones.geojson" \
  DEMS="$out/island_dem.tif" DEMS="$out/island_regional_dem.tif" \
  OUTPUT="$out/stations.gpkg" DENSITIES="$out/densities.gpkg" GRID="$out/anomaly.tif" \
  CONTOURS="$out/contours.gpkg" REPORT="$out/report.html"
run mapsheet INPUT="$out/anomaly.tif" STATIONS="$out/stations.gpkg" ZONES="$out/densities.gpkg" \
  DEMS="$out/island_dem.tif" DEMS="$out/island_regional_dem.tif" \
  CONTOURS="$out/contours.gpkg" TITLE="Example island: complete Bouguer anomaly" \
  OUTPUT="$out/map.png" PROJECT="$out/island.qgz"
echo "Open $out/map.png, report.html and island.qgz."
