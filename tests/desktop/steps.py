"""What a user does with the panel. QGIS runs this file; test_panel.py reads the outcome of each `check_`."""

import os
import shlex
import subprocess
from pathlib import Path

from desktop.driving import (
    button,
    click,
    editor,
    iface,
    in_dialog,
    layer,
    open_example,
    panel,
    perform,
    pick,
    picture,
    plugins,
    project,
    row,
    run,
    text_layer,
    wait,
)
from qgis import processing, utils
from qgis.core import QgsExpressionContext, QgsExpressionContextUtils, QgsLayoutExporter, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, QSize, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from cadastral_adjustment.plugin.example import VILLAGE
from cadastral_adjustment.plugin.panel import instruments

SOUND, CHANGED = "The result can be used", "The job has changed"


def observations(old="", new=""):
    text = (VILLAGE / "observations.csv").read_text()
    assert old in text
    return text.replace(old, new)


def edit(source, name, column, value):
    source.startEditing()
    source.changeAttributeValue(row(source, name).id(), source.fields().indexOf(column), value)


def check_the_tutorial():
    open_example(None)
    assert [editor(name).currentLayer().name() for name in ("POINTS", "OBSERVATIONS")] == ["points", "observations"]
    assert SOUND in run() and "Sigma0: 0.89" in panel().detail.text()
    layers, report = set(project.mapLayers()), Path(panel().review.job.files["OUTPUT_REPORT"])
    pick(editor("OBSERVATIONS"), "observations_with_two_blunders")
    assert CHANGED in panel().headline.text()
    assert "Do not use" in run() and "Do not use" in report.read_text()
    picture("panel")
    wide, source = iface.mapCanvas().scale(), layer("observations_with_two_blunders")
    click(button("Correct o40").parent())
    assert [feature["id"] for feature in source.selectedFeatures()] == ["o40"] and iface.mapCanvas().scale() < wide
    assert iface.mapCanvas().extent().contains(row(layer("Adjusted observations"), "o40").geometry().boundingBox())
    click(button("Correct o40"))
    click(button("Switch off o7"))
    assert source.isModified() and row(source, "o40")["value"] == row(layer("observations"), "o40")["value"]
    assert SOUND in run() and SOUND in report.read_text() and set(project.mapLayers()) == layers
    assert row(layer("Adjusted observations"), "o7")["status"] == "unused"
    panel().tabs.setCurrentIndex(2)
    wait(lambda: panel().table.rows.rowCount())
    picture("observations", panel())

    pick(panel().choice, "Adjust parcels")
    assert editor("REDUCE").isChecked() and editor("PARCELS").currentLayer().name() == "parcels"
    pick(editor("AREA_FIELD"), "registered")
    picture("job", panel())
    assert "differ" in run() and row(layer("Adjusted observations 2"), "o7")["status"] == "unused"
    parcels = panel().review.job.results(project)["OUTPUT_PARCELS"]
    assert [feature["id"] for feature in parcels.getFeatures("differs")] == ["20"]
    pick(panel().choice, "Check tolerances")
    assert editor("INPUT").currentLayer().name() == "Adjusted points 2"
    run()
    verdicts = [feature["verdict"] for feature in panel().review.job.results(project)["OUTPUT"].getFeatures()]
    assert verdicts.count("pass") == 43 and "fail" not in verdicts
    assert [group.name() for group in project.layerTreeRoot().findGroups()] == [
        "Check tolerances",
        "Adjust parcels",
        "Adjust network",
    ]

    pick(panel().choice, "Adjust parcels")
    in_dialog(lambda: click(panel().map_button), COLOURS=4)
    (sheet,) = project.layoutManager().layouts()
    assert "differ" in sheet.itemById("verdict").currentText() and sheet.itemById("map").grids().size() == 1
    if "PICTURES" in os.environ:
        QgsLayoutExporter(sheet).renderPageToImage(0, QSize(), 90).save(f"{os.environ['PICTURES']}/sheet.png")


def check_a_dialog_proposes_inputs_whichever_layer_is_active():
    open_example()
    run()
    iface.setActiveLayer(layer("Error ellipses"))
    values = in_dialog(plugins["cadastral_adjustment"].open_dialog, REDUCE=True)
    assert [values["POINTS"], values["OBSERVATIONS"]] == [layer("points").id(), layer("observations").id()]
    assert [node.name() for node in project.layerTreeRoot().findGroup("Adjust network 2").children()] == [
        f"{name} 2" for name in ("Findings", "Adjusted points", "Error ellipses", "Adjusted observations")
    ]


def check_an_import_goes_on_to_its_adjustment():
    open_example()
    pick(panel().choice, "Import survey")
    editor("INPUT").setFilePath(f"{project.homePath()}/field.gsi")
    pick(editor("CONTROL_POINTS"), "control")
    pick(editor("ANGLE_UNIT"), "Degrees (decimal or d m s)")
    run()
    click(panel().onward)
    assert editor("OBSERVATIONS").currentLayer() is layer("Observations") and "Do not use" not in run()
    assert abs(row(layer("Adjusted points"), "FP3")["north"] - 1188463.930) < 0.001


def check_a_fit_loses_a_pair_and_hands_on_its_transformation():
    open_example()
    lines = (VILLAGE / "truth.csv").read_text().splitlines()
    name, east, *rest = lines[7].split(",")
    text_layer("known", "\n".join([*lines[:7], ",".join([name, f"{float(east) + 0.3:.4f}", *rest]), *lines[8:16]]))
    run()
    pick(panel().choice, "Fit Helmert transformation")
    pick(editor("TARGET"), "known")
    assert "Do not use" in run()
    click(button(f"Switch off {name}"))
    assert "Do not use" not in run()
    pick(panel().choice, "Apply transformation")
    pick(editor("INPUT"), "parcels")
    before, path = run(), project.fileName()
    assert project.write() and iface.newProject() and iface.addProject(path)
    assert panel().headline.text() == before == run() != "The job could not be computed."
    pick(panel().choice, "Fit Helmert transformation")
    run()
    pick(panel().choice, "Apply transformation")
    assert CHANGED in panel().headline.text()


def check_undo_before_and_after_saving():
    open_example("observations_with_blunder")
    source = layer("observations_with_blunder")
    wrong = row(source, "o40")["value"]
    run()
    click(button("Correct o40"))
    click(panel().undo_button)
    assert row(source, "o40")["value"] == wrong and not source.isModified()
    click(button("Correct o40"))
    assert row(QgsVectorLayer(source.source()), "o40")["value"] == wrong  # only the buffer has it
    assert SOUND in run() and source.commitChanges() and SOUND in panel().headline.text()
    click(panel().undo_button)
    assert row(source, "o40")["value"] == wrong and CHANGED in panel().headline.text() and "Do not use" in run()


def check_discarding_a_correction_outdates_the_verdict():
    open_example("observations_with_blunder")
    run()
    click(button("Correct o40"))
    assert SOUND in run() and layer("points").startEditing() and layer("points").rollBack()
    assert SOUND in panel().headline.text() and layer("observations_with_blunder").rollBack()
    assert CHANGED in panel().headline.text()


def check_the_reduction_is_turned_on():
    open_example(reduce=False)
    assert SOUND not in run()
    click(button("Turn on: Reduce"))
    assert SOUND in run() and editor("REDUCE").isChecked()


def check_a_moved_control_point_is_released():
    open_example()
    points = layer("points")
    edit(points, "FP3", "north", "1188464.030")
    moved = row(points, "FP3")
    shape = moved.geometry()
    shape.translate(0, 0.1)
    points.changeGeometry(moved.id(), shape)
    assert "Do not use" in run()
    click(button("Release FP3"))
    assert SOUND in run() and abs(row(layer("Adjusted points"), "FP3")["north"] - 1188463.930) < 0.02


def check_two_names_are_merged():
    open_example()
    text_layer("renamed", observations("S2,201,", "S2,201a,"))
    pick(editor("OBSERVATIONS"), "renamed")
    run()
    click(button("Take 201"))
    assert SOUND in run()
    click(panel().undo_button)
    assert layer("points").featureCount() == 47


def check_a_text_file_in_wide_form_is_mended_in_a_copy():
    open_example()
    cells = [line.split(",") for line in (VILLAGE / "observations_with_blunder.csv").read_text().splitlines()]
    pairs = [(one, other) for one, other in zip(cells, cells[1:]) if one[1] == "direction"]
    lines = [",".join([*one[2:4], *one[5:7], *other[5:7]]) for one, other in pairs]
    text = "\n".join(["station,target,Hz,sd_hz,distance,sd_distance", *lines])
    original, path = text_layer("wide", text)
    pick(editor("OBSERVATIONS"), "wide")
    run()
    click(button("Correct 20:distance").parent())
    assert [(item["station"], item["target"]) for item in original.selectedFeatures()] == [("S3", "S4")]
    click(button("Correct 20:distance"))
    assert row(layer("wide (edited)"), "20")["distance"] == row(layer("observations"), "o40")["value"]
    assert "Do not use" not in run() and path.read_text() == text
    click(panel().undo_button)
    assert editor("OBSERVATIONS").currentLayer() is original


def check_the_table_sorts_finds_and_switches():
    open_example("observations_with_blunder")
    run()
    table = panel().table
    panel().tabs.setCurrentIndex(2)
    wait(lambda: table.rows.rowCount() == 202)
    assert table.rows.text("id", 0) == "o40"
    box = table.view.visualRect(table.rows.index(0, 0))
    QTest.mouseClick(table.view.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(box.left() + 9, box.center().y()))
    assert panel().review.job.excluded == ["o40"] and SOUND in run()
    wait(lambda: table.rows.rowCount())
    table.view.sortByColumn(0, Qt.SortOrder.AscendingOrder)
    assert [table.rows.text("id", number) for number in (0, 9)] == ["o1", "o10"]
    QTest.keyClicks(table.search, "fp1 direction")
    wait(lambda: table.rows.rowCount() == 2)
    table.search.clear()


def check_an_error_is_a_finding_and_keeps_the_last_result():
    open_example()
    run()
    edit(layer("observations"), "o2", "value", "seventy")
    assert "could not be computed" in run() and "seventy" in panel().cards.cards[0].entry.message
    assert layer("Adjusted points").featureCount() == 47
    layer("observations").rollBack()
    click(panel().run_button)
    click(panel().run_button)  # now Cancel
    wait(lambda: panel().review.attempt is None)
    assert SOUND in run()


def check_the_job_and_its_sheet_outlast_the_project():
    open_example("observations_with_blunder")
    editor("SD_DIRECTION").setValue(0.5)
    instruments.store("Mine", panel().review.job)
    run()
    shown = {"POINTS": layer("Adjusted points"), "OBSERVATIONS": layer("Adjusted observations"), "COLOURS": 3}
    processing.run("cadastral:accuracymap", shown)
    for expected in ("Do not use", SOUND):
        path = project.fileName()
        assert project.write() and iface.newProject() and not panel().review.entries and iface.addProject(path)
        (sheet,) = project.layoutManager().layouts()
        assert expected in panel().headline.text() and expected in sheet.itemById("verdict").currentText()
        assert expected in Path(panel().review.job.files["OUTPUT_REPORT"]).read_text()
        assert all(Path(own.source()).parent == Path(path).parent for own in project.mapLayers().values())
        if expected != SOUND:
            click(button("Switch off o40"))
            assert SOUND in run() and expected in Path(path).with_name("village_adjustnetwork_report.html").read_text()
    open_example()
    pick(editor("ANGLE_UNIT"), "Packed degrees (DDD.MMSS)")
    pick(panel().form.instrument, "Mine")
    assert editor("SD_DIRECTION").value() == 1.62  # 0.5 mgon


def check_the_command_gives_the_same_result():
    open_example("observations_with_blunder")
    run()
    click(button("Switch off o40"))
    run()
    click(panel().command_button)
    folder = Path(project.fileName()).parent
    words = shlex.split(QApplication.clipboard().text())
    done = subprocess.run(words, cwd=folder, capture_output=True, text=True)
    points = QgsVectorLayer(f"{folder}/adjustnetwork.gpkg|layername=points")
    assert points.isValid(), done.stderr
    assert row(points, "S4")["east"] == row(layer("Adjusted points"), "S4")["east"]


def check_a_result_leads_to_its_input_row():
    open_example()
    processing.runAndLoadResults(
        "cadastral:adjustnetwork",
        {"POINTS": layer("points"), "OBSERVATIONS": layer("observations"), "OUTPUT_OBSERVATIONS": "TEMPORARY_OUTPUT"},
    )
    lines = layer("Adjusted observations")
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(lines))
    lines.actions().actions()[0].run(lines, row(lines, "o12"), context)
    assert [feature["id"] for feature in layer("observations").selectedFeatures()] == ["o12"]
    # In later versions of QGIS the table is not a window itself, but lies in one.
    (table,) = (own for own in QApplication.allWidgets() if own.inherits("QgsAttributeTableDialog") and own.isVisible())
    table.window().close()


def check_every_algorithm_has_a_form_and_the_plugin_unloads():
    open_example()
    choice = panel().choice
    for title in [choice.itemText(index) for index in range(choice.count()) if choice.itemData(index)]:
        pick(panel().choice, title)
        assert panel().form.editors and run() and (panel().review.facts or panel().review.entries), title
    assert utils.unloadPlugin("cadastral_adjustment")
    wait(lambda: True)
    project.clear()


perform([step for name, step in list(globals().items()) if name.startswith(os.environ.get("ONLY", "check_"))])
