"""Finds and runs the qragis command, without a shell."""

import os
import shutil
import subprocess
import tempfile
import threading
from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException, QgsProcessingFeedback

SETTING = "QRAGIS_COMMAND"


def locate() -> str:
    """The command from the provider's setting, the environment, the PATH or the folder of .NET tools."""
    chosen = ProcessingConfig.getSetting(SETTING) or os.environ.get(SETTING)
    found = shutil.which(chosen or "qragis") or (None if chosen else shutil.which("qragis", path=Path.home() / ".dotnet" / "tools"))
    if not found:
        raise QgsProcessingException(
            f"'{chosen or 'qragis'}' was not found. Install QraGis, or give its path under Settings > Options > Processing > Providers > QraGis."
        )
    return str(found)


def run(arguments: list[str], feedback: QgsProcessingFeedback) -> str:
    """Returns its standard output, and passes its progress and messages on."""
    errors: list[str] = []
    with tempfile.TemporaryFile() as output, subprocess.Popen(
        [locate(), *arguments],
        stdin=subprocess.DEVNULL,
        stdout=output,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
        env={**os.environ, "QRAGIS_PROGRESS": "lines"},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as process:
        threading.Thread(target=_stop_when_cancelled, args=(process, feedback), daemon=True).start()
        _relay(process, feedback, errors)
        if process.wait() != 0:
            raise QgsProcessingException("\n".join(errors) or "QraGis was stopped.")
        output.seek(0)
        return output.read().decode("utf-8", errors="replace")


def _relay(process: "subprocess.Popen[str]", feedback: QgsProcessingFeedback, errors: list[str]) -> None:
    shown = ""
    for line in process.stderr or []:
        kind, _, text = line.rstrip().partition(": ")
        if kind == "progress":
            percent, _, stage = text.partition(" ")
            feedback.setProgress(float(percent))
            if stage != shown:
                feedback.setProgressText(shown := stage)
        elif kind == "warning":
            feedback.pushWarning(text)
        elif kind == "error" or errors:
            errors.append(text if kind == "error" else line.rstrip())
        else:
            feedback.pushInfo(line.rstrip())


def _stop_when_cancelled(process: "subprocess.Popen[str]", feedback: QgsProcessingFeedback) -> None:
    while not feedback.isCanceled():
        try:
            process.wait(0.2)
            return
        except subprocess.TimeoutExpired:
            continue
    process.terminate()
