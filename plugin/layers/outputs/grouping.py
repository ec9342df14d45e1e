"""The layers of one run stand in one named group."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject, QgsVectorLayer

from ..facts import OUTPUT, variables

_ORDER = ("FINDINGS", "POINTS", "VECTORS", "ELLIPSES", "RELATIVE")  # top first; the others follow by their geometry


def free_name(wanted: str, taken: set[str]) -> str:
    names = (wanted + f" {number}" * (number > 1) for number in range(1, len(taken) + 2))
    return next(name for name in names if name not in taken)


def new_group_name(project: QgsProject, title: str) -> str:
    root = project.layerTreeRoot()
    return free_name(title, {group.name() for group in _groups(root)})


def _groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [found for group in parent.findGroups() for found in (group, *_groups(group))]


def _depth(layer: QgsMapLayer | None) -> int:
    if not isinstance(layer, QgsVectorLayer):
        return 99
    output = variables(layer).get(OUTPUT, "").replace("OUTPUT_", "")
    if output in _ORDER:
        return _ORDER.index(output)
    kind = layer.geometryType()
    return len(_ORDER) + int(getattr(kind, "value", kind))


def name_apart(layer: QgsMapLayer, project: QgsProject) -> None:
    """Dialogs list layers without their groups."""
    layer.setName(free_name(layer.name(), {other.name() for other in project.mapLayers().values() if other != layer}))


def put_in_group(layer: QgsMapLayer, project: QgsProject, name: str) -> None:
    """Move a layer of the project into that group, which is made at the top if need be."""
    root = project.layerTreeRoot()
    group, old = root.findGroup(name), root.findLayer(layer.id())
    if group is None:
        group = root.insertGroup(0, name)
    above = [node for node in group.findLayers() if node is not old and _depth(node.layer()) <= _depth(layer)]
    node = QgsLayerTreeLayer(layer)
    group.insertChildNode(len(above), node)
    node.setExpanded(False)
    if old is not None:
        old.parent().removeChildNode(old)
