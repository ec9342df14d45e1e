"""A user's hands, inside the QGIS desktop."""

import faulthandler
import json
import os
import sys
import tempfile
import time
import traceback
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer, QUrl
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar
from qgis.utils import iface, plugins

project = QgsProject.instance()


def panel():
    return plugins["cadastral_adjustment"].panel


def wait(until, seconds=200):
    deadline = time.monotonic() + seconds
    while not until():
        assert time.monotonic() < deadline, "waited in vain"
        QApplication.processEvents()
        time.sleep(0.005)
    QApplication.processEvents()


def click(widget):
    QApplication.processEvents()
    assert widget.isVisible() and widget.isEnabled()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=QPoint(8, widget.height() // 2))


def pick(box, text):
    index = next(index for index in range(box.count()) if box.itemText(index).split(" [")[0] == text)
    box.setCurrentIndex(index)
    box.activated.emit(index)


def editor(name):
    panel().tabs.setCurrentIndex(0)
    return panel().form.editors[name][0]


def run():
    click(panel().run_button)
    wait(lambda: panel().review.attempt is None)
    return panel().headline.text()


def button(beginning):
    found = [own for card in panel().cards.cards for own in card.buttons if own.text().startswith(beginning)]
    assert found, [(card.entry.message, [own.text() for own in card.buttons]) for card in panel().cards.cards]
    return found[0]


def layer(name):
    (found,) = project.mapLayersByName(name)
    return found


def row(source, name):
    return next(feature for feature in source.getFeatures() if feature["id"] == name)


def open_example(observations="observations", reduce=True):
    project.clear()
    next(action for action in plugins["cadastral_adjustment"].actions if "example" in action.text()).trigger()
    if observations:
        pick(editor("OBSERVATIONS"), observations)
    if reduce:
        click(editor("REDUCE"))


def text_layer(name, text):
    """As 'Add Delimited Text Layer' gives it."""
    path = Path(tempfile.mkdtemp(dir=os.environ["QGIS_CUSTOM_CONFIG_PATH"])) / f"{name}.csv"
    path.write_text(text)
    address = f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&geomType=none"
    return project.addMapLayer(QgsVectorLayer(address, name, "delimitedtext")), path


def in_dialog(opening, **changes):
    """Run the Processing dialog that `opening` shows, and close it. Returns the values that it began with."""
    values = {}

    def fill_in():
        shown = [own for own in QApplication.topLevelWidgets() if hasattr(own, "runButton") and own.isVisible()]
        if not shown:
            return QTimer.singleShot(50, fill_in)
        dialog = shown[0]
        try:
            values.update(dialog.createProcessingParameters())
            dialog.setParameters(changes)
            picture("dialog", dialog)
            click(dialog.runButton())
            wait(dialog.wasExecuted, 60)
        finally:
            dialog.close()

    QTimer.singleShot(0, fill_in)
    opening()
    wait(lambda: values)
    return values


def picture(name, widget=None):
    """For the tutorial, if PICTURES names a folder."""
    if folder := os.environ.get("PICTURES"):
        iface.messageBar().clearWidgets()
        began = time.monotonic()
        wait(lambda: time.monotonic() > began + 2.5 and not iface.mapCanvas().isDrawing())
        (widget or iface.mainWindow()).grab().save(str(Path(folder) / f"{name}.png"), "PNG", 0)


def perform(steps):
    """Once QGIS is up. Writes what went wrong in each step, errors in slots too, and ends the program."""

    def every_step():
        outcomes, errors = {}, []
        sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
        iface.mainWindow().resize(1280, 720)
        iface.mapCanvas().setRenderFlag("PICTURES" in os.environ)
        iface.mainWindow().findChild(QDockWidget, "Browser").hide()
        for bar in iface.mainWindow().findChildren(QToolBar):
            bar.hide()
        for step in steps:
            faulthandler.dump_traceback_later(180, exit=True, file=sys.__stderr__)  # a dialog waits for an answer
            try:
                step()
                QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            except Exception:
                errors.append(traceback.format_exc())
            outcomes[step.__name__] = "\n".join(errors)
            errors.clear()
            Path(os.environ["OUTCOMES"]).write_text(json.dumps(outcomes))
        sys.stdout.flush()
        os._exit(0)

    QTimer.singleShot(0, every_step)
