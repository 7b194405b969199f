"""What QGIS loads and unloads."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator
from qgis.PyQt.QtWidgets import QAction

from .compat import mend_batch_reports
from .core.language import set_translator, tr
from .provider import BouguerProvider, load_model, model_files

MENU = "&Bouguer"
CONTEXT = "Bouguer"


def load_translation(locale: str) -> QTranslator | None:
    """Make the plugin and its core speak this language, if it is shipped."""
    translator = QTranslator()
    if not translator.load(f"bouguer_{locale}", str(Path(__file__).parent / "i18n")):
        set_translator(None)
        return None
    set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    return translator


class BouguerPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: BouguerProvider | None = None
        self.actions: list[QAction] = []

    def initProcessing(self) -> None:
        if self.provider is None:
            load_translation(QgsApplication.locale())
            self.provider = BouguerProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        mend_batch_reports()
        # The toolbox offers "Edit Model" only for the user's own models.
        for path in model_files():
            action = QAction(
                tr("Open “{name}” in the Model Designer", name=load_model(path).name()), self.iface.mainWindow()
            )
            action.triggered.connect(partial(self._design, path))
            self.iface.addPluginToMenu(MENU, action)
            self.actions.append(action)

    def _design(self, path: Path, *_: object) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        model = load_model(path)
        model.setSourceFilePath("")  # so that saving makes the user's own copy
        ModelerDialog.create(model).show()

    def unload(self) -> None:
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
            action.deleteLater()
        self.actions = []
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("bouguer")
            self.provider = None
        set_translator(None)
