"""One of qragis's algorithms as a Processing tool, made from its declaration."""

import html
import json
from typing import Any, Optional

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterString,
)

from . import command, results

Declaration = dict[str, Any]


class DeclaredTool(QgsProcessingAlgorithm):
    def __init__(self, declaration: Declaration) -> None:
        super().__init__()
        self._declaration = declaration

    def name(self) -> str:
        return str(self._declaration["id"]).replace(":", "_").replace("-", "_")

    def displayName(self) -> str:
        return str(self._declaration["title"])

    def groupId(self) -> str:
        return str(self._declaration["id"]).partition(":")[0]

    def group(self) -> str:
        return self.groupId().capitalize()

    def shortHelpString(self) -> str:
        return html.escape(str(self._declaration["help"]))

    def createInstance(self) -> "DeclaredTool":
        return DeclaredTool(self._declaration)

    def initAlgorithm(self, _configuration: Optional[dict[str, Any]] = None) -> None:
        for parameter in self._declaration["parameters"]:
            definition = _define(parameter)
            definition.setHelp(html.escape(parameter["help"]))
            self.addParameter(definition)
        if self._declaration["makes_files"]:
            self.addParameter(QgsProcessingParameterFolderDestination("OUTPUT", "Results folder"))
        for output in self._declaration["outputs"]:
            self.addOutput((QgsProcessingOutputNumber if output["unit"] else QgsProcessingOutputString)(output["name"], output["help"]))

    def processAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        given = {parameter["name"]: self._text(parameter, parameters, context, feedback) for parameter in self._declaration["parameters"]}
        arguments = ["process", self._declaration["id"], "--json", *(f"--{name}={text}" for name, text in given.items() if text)]
        folder = self.parameterAsFileOutput(parameters, "OUTPUT", context) if self._declaration["makes_files"] else None
        outputs: dict[str, Any] = json.loads(command.run([*arguments, f"--out={folder}"] if folder else arguments, feedback))
        for name, value in outputs.items():
            feedback.pushInfo(f"{name}: {value}")
        if folder:
            results.load(folder, context)
            outputs["OUTPUT"] = folder
        return outputs | {parameter["name"]: given[parameter["name"]] for parameter in self._declaration["parameters"] if parameter.get("output")}

    def _text(self, parameter: Declaration, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> str:
        """A value as the command line takes it; empty leaves it to qragis."""
        name, kind = parameter["name"], parameter["kind"]
        if parameters.get(name) is None:
            return ""
        if kind == "flag":
            return json.dumps(self.parameterAsBool(parameters, name, context))
        if kind == "choice":
            return str(parameter["choices"][self.parameterAsEnum(parameters, name, context)])
        if kind == "layer":
            path, layer = self.parameterAsCompatibleSourceLayerPathAndLayerName(parameters, name, context, ["gpkg", "shp", "geojson", "xlsx"], "gpkg", feedback)
            return json.dumps({"source": path, "layer": layer or None}, ensure_ascii=False)
        if parameter.get("output"):
            return str(self.parameterAsFileOutput(parameters, name, context))
        return str(self.parameterAsString(parameters, name, context))


def _define(parameter: Declaration) -> QgsProcessingParameterDefinition:
    name, kind, default = parameter["name"], parameter["kind"], parameter.get("default")
    label, optional = name.replace("-", " ").capitalize(), not parameter["required"]
    if kind == "flag":
        return QgsProcessingParameterBoolean(name, label, default)
    if kind == "choice":
        choices = parameter["choices"]
        return QgsProcessingParameterEnum(name, label, choices, defaultValue=choices.index(default) if default else None, optional=optional)
    if kind == "layer":
        return QgsProcessingParameterFeatureSource(name, label, [QgsProcessing.TypeVector], optional=optional)
    if parameter.get("output"):
        return QgsProcessingParameterFileDestination(name, label, "GeoPackage (*.gpkg);;All files (*.*)", optional=optional)
    if kind == "file":
        return QgsProcessingParameterFile(name, label, optional=optional)
    # Numbers are typed as text too: QGIS's number box rounds a frequency such as 1e-7 to zero.
    return QgsProcessingParameterString(name, label, None if default is None else str(default), optional=optional)
