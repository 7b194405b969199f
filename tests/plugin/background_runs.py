"""Run by test_installation.py: repeats a toolbox-style run on Qt's pooled threads, from an unpacked plugin.

Arguments: the folder that holds the plugin, the example's folder, and the packages to hide.
"""

import importlib
import json
import os
import sys

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QEventLoop, QThreadPool

folder, example, *hidden = sys.argv[1:]
sys.path.insert(0, folder)
sys.modules.update(dict.fromkeys([*hidden, *(name for name in sys.modules if name.partition(".")[0] in hidden)]))
bouguer_qgis = importlib.import_module("bouguer_qgis")

application = QgsApplication([], False)
application.initQgis()
plugin = bouguer_qgis.classFactory(None)
plugin.initProcessing()
# One pooled thread, so that each run meets what the last one left on it.
manager = application.taskManager()
(manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()).setMaxThreadCount(1)

parameters = {
    "INPUT": f"{example}/island_stations.geojson",
    "ZONES": f"{example}/island_zones.geojson",
    "DEMS": [f"{example}/island_dem.tif", f"{example}/island_regional_dem.tif"],
    **dict.fromkeys(["OUTPUT", "DENSITIES", "GRID", "CONTOURS", "REPORT"], "TEMPORARY_OUTPUT"),
}
runs, kept = [], []
for _ in range(int(os.environ["RUNS"])):
    context, feedback, loop = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(
        application.processingRegistry().algorithmById("bouguer:survey"), parameters, context, feedback
    )
    task.executed.connect(lambda succeeded, results, log=feedback: runs.append({**results, "log": log.textLog()}))
    task.executed.connect(loop.quit)
    manager.addTask(task)
    loop.exec()
    kept.append((context, feedback))

pyproj = sys.modules.get("pyproj")
summary = {
    "runs": runs,
    "tools": len(plugin.provider.algorithms()),
    "pyproj": pyproj and pyproj.__version__,
    "from": bouguer_qgis.__file__,
}
print(json.dumps(summary), flush=True)
os._exit(0)
