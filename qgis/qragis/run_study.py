"""The main job as a Processing tool."""

from pathlib import Path
from typing import Any, Optional

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputHtml,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from . import command, results


class RunStudy(QgsProcessingAlgorithm):
    def name(self) -> str:
        return "run_study"

    def displayName(self) -> str:
        return "Run study"

    def shortHelpString(self) -> str:
        return "Calculates a study's contours, effect zones and group risk, and loads the styled results."

    def createInstance(self) -> "RunStudy":
        return RunStudy()

    def initAlgorithm(self, _configuration: Optional[dict[str, Any]] = None) -> None:
        self.addParameter(QgsProcessingParameterFile("STUDY", "Study", fileFilter="QraGis study (*.yaml *.yml)"))
        self.addParameter(QgsProcessingParameterFolderDestination("OUTPUT", "Results folder"))
        self.addOutput(QgsProcessingOutputHtml("REPORT", "Report"))

    def processAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        study = Path(self.parameterAsFile(parameters, "STUDY", context)).absolute()
        folder = self.parameterAsFileOutput(parameters, "OUTPUT", context)
        feedback.pushConsoleInfo(command.run(["run", str(study), f"--out={folder}"], feedback))
        results.load(folder, context)
        return {"OUTPUT": folder, "REPORT": str(Path(folder, "report.html"))}
