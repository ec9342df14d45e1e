"""Invert transformation."""

from __future__ import annotations

from ....algorithms.findings import fault
from ...exchange.transformation_file import read_transformation
from ...language import later, tr
from ...report.transformations import transformation_report
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class InvertTransformation(Algorithm):
    identifier, section = "inverttransformation", "adaptation"
    title = later("Invert transformation")
    summary = later(
        "Makes the saved transformation that leads back, from the target to the source. It undoes the distribution "
        "of residuals too. Turning the signs of the parameters would only come near that."
    )

    def parameters(self) -> list[Parameter]:
        text = tr("A saved transformation: fitted, entered or inverted.")
        return [
            declare.file("TRANSFORMATION", tr("Transformation"), text, "JSON (*.json)"),
            declare.destination(
                "OUTPUT_TRANSFORMATION",
                tr("Inverse transformation"),
                tr("For 'Apply transformation'."),
                "JSON (*.json)",
                optional=False,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("PROJ_PIPELINE", tr("PROJ pipeline"), str)]

    def execute(self, run: Run) -> None:
        saved = read_transformation(run.text("TRANSFORMATION")).inverse()
        assurance = saved.assurance
        if assurance and (not assurance.sound or assurance.bias > 0):
            run.tell([fault("transformation_failed")])
        run.write_text("OUTPUT_TRANSFORMATION", saved.to_json)
        run.results["PROJ_PIPELINE"] = saved.proj_pipeline()
        run.conclude(transformation_report(saved))
