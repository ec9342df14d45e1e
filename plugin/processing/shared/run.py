"""One run of an algorithm: its parameters, inputs, messages and outputs."""

from __future__ import annotations

import datetime
import json
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, Scope, fault
from ....algorithms.network.units import FOOT, US_SURVEY_FOOT, AngleUnit
from ....algorithms.progress import Progress
from ....algorithms.trust import Trust
from ...language import tr
from ...layers import facts, styles
from ...layers.crs import Workspace, crs_name, workspace
from ...layers.facts import MADE_BY
from ...layers.inputs.alignment import align
from ...layers.inputs.reading import Source
from ...layers.outputs.destinations import Place, arrange
from ...layers.outputs.finishing import Finish, Style
from ...layers.outputs.writing import Output
from ...messages.wording import listed, sentence
from ...report.page import BAD, Report
from ...report.trust import with_trust
from ...results.findings import finding_sheet
from ...results.sheet import Sheet
from ...tables.table import Frame, Table
from .parameters import Parameter

LENGTH_UNITS = (None, 1.0, FOOT, US_SURVEY_FOOT)
MOST_LOGGED = 10  # findings of one kind; the layer of findings has them all


class Run:
    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: dict):
        self.algorithm, self.parameters = algorithm, parameters
        self.sources: dict[str, Source] = {}
        self.results: dict[str, Any] = {}
        self.findings: dict[str, Finding] = {}  # by their sentences
        self.frame = Frame()
        self._limits: dict[str, list[str]] = {}  # how each input differs from its file
        self._logged = Counter[str]()
        self.variables: dict[str, object] = {
            MADE_BY: algorithm.name(),
            facts.RUN: datetime.datetime.now(datetime.timezone.utc).isoformat(timespec="microseconds"),
        }
        self.finishes: list[Finish] = []
        self.crs = QgsCoordinateReferenceSystem()

    def find_inputs(self, context: QgsProcessingContext, shape_inputs: tuple[str, ...]) -> None:
        places = []
        for item in self.algorithm.parameterDefinitions():
            name = item.name()
            if item.type() in ("source", "vector"):
                if source := Source.of(
                    self.algorithm, self.parameters, name, context, item.type() == "source" and name not in shape_inputs
                ):
                    self.sources[name] = source
                    places += [Place(source.file, source.layer_name)] if source.file else []
            elif item.type() == "file" and (path := self.algorithm.parameterAsFile(self.parameters, name, context)):
                places.append(Place(Path(path)))
            elif item.type() == "multilayer" and self.given(name):
                places += map(Place, map(Path, self.algorithm.parameterAsFileList(self.parameters, name, context)))
        self.parameters = arrange(self.algorithm, self.parameters, places, context)
        self._limits = {name: self._limits_of(name, context) for name in self.sources}
        self.variables[facts.INPUTS] = json.dumps({name: self._address(name, context) for name in self.sources})

    def _layer(self, name: str, context: QgsProcessingContext) -> QgsVectorLayer | None:
        """That of an input, if it is open."""
        value = self.parameters[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.staticValue()
        layer = QgsProcessingUtils.mapLayerFromString(value, context, False) if isinstance(value, str) else value
        return layer if isinstance(layer, QgsVectorLayer) else None

    def _limits_of(self, name: str, context: QgsProcessingContext) -> list[str]:
        layer, value = self._layer(name, context), self.parameters[name]
        selected = isinstance(value, QgsProcessingFeatureSourceDefinition) and value.selectedFeaturesOnly
        if layer is None:
            return []
        edits = [tr("with unsaved edits")] * layer.isModified()
        return [*filter(None, [layer.subsetString()]), *[tr("selected features only")] * selected, *edits]

    def _address(self, name: str, context: QgsProcessingContext) -> str:
        """How to find an input again: its id in the project, or else its file."""
        layer, source, project = self._layer(name, context), self.sources[name], context.project()
        if layer is not None and (not source.file or project and project.mapLayer(layer.id())):
            return layer.id()
        return f"{source.file or ''}" + f"|layername={source.layer_name}" * bool(source.layer_name)

    def begin(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None) -> None:
        self.context, self.feedback, self._shown = context, feedback or QgsProcessingFeedback(), 0.0
        self.reading, self.progress, self.writing = Progress(self._show_progress).split(3)

    def _show_progress(self, fraction: float) -> bool:
        if fraction > self._shown + 0.002:
            self._shown = fraction
            self.feedback.setProgress(100 * fraction)
        return self.feedback.isCanceled()

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return (
            self.algorithm.parameterDefinition(name) is not None
            and value is not None
            and str(value) not in ("", "NULL")
        )

    def _value(self, getter: Callable, name: str, otherwise: Any) -> Any:
        """A parameter that this algorithm does not have takes its neutral value."""
        return getter(self.parameters, name, self.context) if self.algorithm.parameterDefinition(name) else otherwise

    def number(self, name: str, otherwise: float = 0.0) -> float:
        return self._value(self.algorithm.parameterAsDouble, name, otherwise)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def choice(self, name: str) -> int:
        return self._value(self.algorithm.parameterAsEnum, name, 0)

    def flag(self, name: str) -> bool:
        return self._value(self.algorithm.parameterAsBoolean, name, False)

    def text(self, name: str) -> str:
        return self._value(self.algorithm.parameterAsString, name, "")

    def excluded(self) -> frozenset[str]:
        return frozenset(filter(None, map(str.strip, self.text("EXCLUDE").split(","))))

    def workspace(self, *inputs: str, own_first: bool = False) -> Workspace:
        """In the CRS parameter, or else that of the first input that has one; `own_first` reverses that order."""
        chosen = [self._value(self.algorithm.parameterAsCrs, "CRS", QgsCoordinateReferenceSystem())]
        asked = self.parameters.get("CRS")
        if isinstance(asked, str) and asked.strip() and asked != "ProjectCrs" and not chosen[0].isValid():
            raise SurveyError(fault("crs_unknown", name=asked))
        chosen += [self.sources[name].crs for name in inputs if name in self.sources]
        self.crs = next((crs for crs in (chosen[::-1] if own_first else chosen) if crs.isValid()), chosen[0])
        units = AngleUnit(self.choice("ANGLE_UNIT")), LENGTH_UNITS[self.choice("LENGTH_UNIT")]
        space = workspace(self.crs, self.context.transformContext(), *units)
        self.frame = space.frame
        return space

    def source(self, name: str) -> Source:
        if name not in self.sources:
            raise SurveyError(fault("input_missing", name=name))
        return self.sources[name]

    def table(self, name: str, space: Workspace | None = None, fields: Mapping[str, str] | None = None) -> Table:
        """An input as a table; with `space`, in that CRS."""
        table = self.source(name).read(self.text("ENCODING"), self.reading.part())
        return align(table, self.sources[name].crs, space, fields) if space else table

    def optional_table(
        self, name: str, space: Workspace | None = None, fields: Mapping[str, str] | None = None
    ) -> Table | None:
        return self.table(name, space, fields) if name in self.sources else None

    def tell(self, findings: Iterable[Finding]) -> None:
        """For the log, the report and the layer of findings."""
        for finding in findings:
            text = sentence(finding)
            if text in self.findings:
                continue
            self.findings[text] = finding
            self._logged[finding.kind] += 1
            if self._logged[finding.kind] <= MOST_LOGGED:
                (self.feedback.pushWarning if finding.severity else self.feedback.pushInfo)(text)

    def write(self, name: str, build: Callable[[], Sheet], style: Style | None = None, shape: Any = None) -> None:
        """Build and write a layer, if it was asked for."""
        if not self.given(name):
            return
        output = Output(self.algorithm, self.parameters, name, self.context)
        destination, findings = output.write(build(), self.crs, shape, self.writing.part())
        self.tell(findings)
        self.results[name] = destination
        self.finishes.append(Finish(destination, style, self.variables, name, self.algorithm.displayName()))

    def output_path(self, name: str) -> str:
        self.results[name] = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
        return self.results[name]

    def write_text(self, name: str, build: Callable[[], str]) -> None:
        if self.given(name):
            text, path = build(), self.output_path(name)
            try:
                Path(path).write_text(text, encoding="utf-8")
            except OSError as error:
                raise SurveyError(fault("file_not_written", path=path, cause=error.strerror)) from error

    def conclude(self, report: Report, trust: Trust | None = None) -> None:
        """Log the verdict, and write the findings and the report. `trust` is for runs that give points."""
        findings = list(self.findings.values())
        self.results["TRUSTED"] = trust.whole if trust else all(item.reach is Scope.NONE for item in findings)
        verdict = with_trust(report.verdict, trust, self.frame) if trust else report.verdict
        report = Report(verdict, report.sections)
        (self.feedback.pushWarning if verdict.level == BAD else self.feedback.pushInfo)(
            " ".join([verdict.headline, *verdict.steps])
        )
        self.variables |= {
            facts.VERDICT: verdict.headline,
            facts.LEVEL: verdict.level,
            facts.STEPS: "\n".join(verdict.steps),
        }
        self.write("OUTPUT_FINDINGS", lambda: finding_sheet(findings, trust, self.frame), styles.findings)
        self.write_text("OUTPUT_REPORT", lambda: report.html(self.algorithm.displayName(), self._settings(), findings))
        self.writing(1.0)

    def _settings(self) -> list[tuple[str, str]]:
        shown = [
            (item.description(), self._shown_value(item))
            for item in self.algorithm.parameterDefinitions()
            if not item.isDestination()
        ]
        return [
            (tr("Coordinate reference system"), crs_name(self.crs)),
            *((label, text) for label, text in shown if text),
        ]

    def _shown_value(self, item: Parameter) -> str:
        name = item.name()
        if name in self.sources:
            source = self.sources[name]
            file = f" ({source.file.name})" if source.file and source.file.name != source.name else ""
            return "; ".join([source.name + file, *self._limits[name]])
        if item.type() == "enum":
            return item.options()[self.choice(name)]
        if item.type() == "boolean":
            return tr("yes") if self.flag(name) else tr("no")
        if item.type() == "number":
            return f"{self.number(name):.10g}" if self.given(name) or item.defaultValue() is not None else tr("default")
        if item.type() == "multilayer":
            return listed(
                Path(path).name for path in self.algorithm.parameterAsFileList(self.parameters, name, self.context)
            )
        if item.type() in ("file", "raster", "layer") and self.given(name):
            return Path(self.text(name)).name
        return self.text(name) if item.type() in ("string", "field") else ""
