"""Installs the zipped provider in a headless QGIS, uses it, and prints what it saw as JSON."""

import json
import sys
import zipfile
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback, QgsProject, QgsVectorLayer

archive, study, work = map(Path, sys.argv[1:])
application = QgsApplication([], False, str(work / "profile"))
application.initQgis()
zipfile.ZipFile(archive).extractall(work / "plugins")
sys.path[:0] = [str(work / "plugins"), str(Path(QgsApplication.pkgDataPath(), "python", "plugins"))]
qgis.utils.plugin_paths = [str(work / "plugins")]
qgis.utils.updateAvailablePlugins()
assert qgis.utils.loadPlugin("qragis") and qgis.utils.startProcessingPlugin("qragis")

import processing  # noqa: E402 (QGIS's plug-in folder had to be on the path first)
from processing.gui.Postprocessing import handleAlgorithmResults  # noqa: E402

progress = []
feedback = QgsProcessingFeedback()
feedback.progressChanged.connect(progress.append)
context = QgsProcessingContext()
context.setProject(QgsProject.instance())
tool = QgsApplication.processingRegistry().createAlgorithmById("qragis:run_study")
assert tool.run({"STUDY": str(study), "OUTPUT": str(work / "results")}, context, feedback, catchExceptions=False)[1]
assert handleAlgorithmResults(tool, context, feedback, False)
layers = {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}

try:
    processing.run("qragis:effects_leak", {"hole-mm": "0", "pressure-barg": "60"})
    refusal = ""
except QgsProcessingException as failure:
    refusal = str(failure)

people = QgsVectorLayer(str(study.parent / "population.geojson"), "people")
print(json.dumps({
    "tools": sorted(tool.name() for tool in QgsApplication.processingRegistry().providerById("qragis").algorithms()),
    "progress": len(set(progress)),
    "valid": all(layer.isValid() for layer in layers.values()),
    "crs": layers["risk_contours"].crs().authid(),
    "renderer": layers["risk_contours"].renderer().type(),
    "leak": processing.run("qragis:effects_leak", {"hole-mm": 133.35, "pressure-barg": "60", "temperature-c": 70, "gas": 0})["rate_kg_s"],
    "persons": processing.run("qragis:planning_count_persons", {"population": people, "area": people, "OUTPUT": str(work / "count")})["persons_night"],
    "refusal": refusal,
}), flush=True)

# QGIS crashes on exit if Python still holds its objects.
del tool, context, layers, people
QgsProject.instance().clear()
qgis.utils.unloadPlugin("qragis")
application.exitQgis()
