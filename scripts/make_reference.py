"""Write docs/algorithms.md from the algorithms' own declarations."""

from __future__ import annotations

from typing import Any

import package

TARGET = package.ROOT / "docs" / "algorithms.md"
INTRODUCTION = """# Algorithm reference

Generated from the code by `make generated`. Ids begin with `cadastral:`. Parameters in italics are folded away
under the advanced parameters. A layer or file output that is left out is not computed.
[Results](results.md) explains the fields of the layers.
"""


def _default(parameter: Any) -> str:
    value = parameter.defaultValue()
    if value is None:
        return "" if parameter.flags() & type(parameter).Flag.FlagOptional else "required"
    return str(value).lower() if isinstance(value, bool) else f"{value:g}"


def _row(parameter: Any) -> str:
    label = parameter.description()
    label = f"*{label}*" if parameter.flags() & type(parameter).Flag.FlagAdvanced else label
    options = (
        "; ".join(f"{index}: {text}" for index, text in enumerate(parameter.options()))
        if parameter.type() == "enum"
        else ""
    )
    return (
        f"| `{parameter.name()}` | {label} | {_default(parameter)} | "
        f"{' '.join(filter(None, [parameter.help(), options]))} |"
    )


def reference() -> str:
    package.start_qgis()
    from qgis.core import QgsProcessingParameterDefinition

    from cadastral_adjustment.plugin.provider import ALGORITHMS

    lines, described = [INTRODUCTION], dict[str, str]()
    # The main algorithm comes first, so that it describes the parameters that others share.
    algorithms = sorted((kind().create() for kind in ALGORITHMS), key=lambda item: item.name() != "adjustnetwork")
    for algorithm in algorithms:
        lines += [
            f"## {algorithm.displayName()}: `{algorithm.name()}`\n",
            algorithm.summary + "\n",
            "| Parameter | Label | Default | Help |\n|---|---|---|---|",
        ]
        repeated: dict[str, list[str]] = {}
        for parameter in algorithm.parameterDefinitions():
            if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagHidden:
                continue
            first = described.setdefault(row := _row(parameter), algorithm.name())
            if first == algorithm.name() or not parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced:
                lines.append(row)
            else:
                repeated.setdefault(first, []).append(f"`{parameter.name()}`")
        lines += [f"\nAdvanced, as in `{first}`: {', '.join(names)}." for first, names in repeated.items()]
        figures = ", ".join(f"`{name}` ({label})" for name, label, _ in algorithm.all_figures())
        lines.append(f"\nAlso returns {figures}.\n" if figures else "")
    return "\n".join(lines)


if __name__ == "__main__":
    TARGET.write_text(reference(), encoding="utf-8")
    package.leave()
