"""The adjustment of a network, from end to end."""

from __future__ import annotations

from scipy import sparse

from ..adjustment.options import Options
from ..adjustment.problem import pose
from ..adjustment.result import Adjustment
from ..network.model import Network
from ..network.validation import validate
from ..progress import Progress
from ..threads import one_thread
from .attempts import solve
from .blame import with_blame
from .first_stage import with_first_stage
from .outcome import assemble
from .remarks import with_remarks
from .resolution import resolve


@one_thread()
def adjust(
    network: Network,
    options: Options | None = None,
    progress: Progress | None = None,
    together: sparse.spmatrix | None = None,
) -> Adjustment:
    """Adjust a network by least squares.

    Each row of `together` marks coordinates (three columns a point) whose covariances will be asked
    for, which makes that faster.
    """
    progress = progress or Progress()
    validate(network)
    attempt = solve(pose(network, options or Options()), together, progress.part())
    resolution = resolve(attempt, progress.part())
    result = assemble(resolution.statistics, attempt.aside.parts, progress.part())
    result = with_first_stage(result, resolution.statistics.estimate, progress.part())
    result = with_blame(result, resolution, progress.part())
    result = with_remarks(result, attempt, resolution)
    progress(1.0)
    return result
