"""Export to GNU Gama."""

from __future__ import annotations

from ...exchange.writers.gama import gama_xml
from ...language import later, tr
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class ExportGama(Algorithm):
    identifier, section = "exportgama", "data"
    judges = False
    title = later("Export to GNU Gama")
    summary = later(
        "Writes the network as it is adjusted here, as XML input for gama-local, for a second opinion. The file is in "
        "metres and gon, with x to the north. Gama has no exact rows, chainages or offsets."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *inputs.main_tables(),
            inputs.correlations(),
            declare.angle_unit(),
            inputs.reduce(),
            *declare.advanced(inputs.control_layer(), inputs.free(), inputs.variance(), declare.exclude()),
            *inputs.reduction_details(),
            *inputs.instrument(),
            *inputs.reading(),
            declare.destination(
                "OUTPUT", tr("Gama file"), tr("XML input for gama-local."), "GNU Gama (*.gkf *.xml)", optional=False
            ),
        ]

    def execute(self, run: Run) -> None:
        survey, options, _ = inputs.read_inputs(run)
        text, findings = gama_xml(survey.network, options, run.progress.part())
        run.tell(findings)
        run.write_text("OUTPUT", lambda: text)
