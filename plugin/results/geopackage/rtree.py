"""A whole R-tree at once, as the three tables in which SQLite's rtree module keeps it.

The boxes are packed by sort-tile-recursive (Leutenegger, Lopez and Edgington 1997). The layout of a node is
described at the top of SQLite's rtree.c.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ....algorithms.progress import Progress

ROOT = 1
BOXES_AT_ONCE = 50_000
_EDGES: tuple = (np.minimum, np.maximum) * 2
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])


def pack_rtree(
    ids: np.ndarray, boxes: np.ndarray, node_size: int, progress: Progress
) -> dict[str, dict[str, np.ndarray]]:
    """The columns of the tables node, parent and rowid. `boxes` is (n, 4): west, east, south and north."""
    capacity = (node_size - 4) // _CELL.itemsize
    boxes = np.vstack([_outwards(boxes[part]) for part in _parts(len(ids), BOXES_AT_ONCE, progress)])
    numbers, nodes, links = list[np.ndarray](), list[np.ndarray](), []
    while not numbers or len(ids) > 1:
        order = _tiled(boxes, capacity, progress)
        starts = np.arange(0, len(ids), capacity)
        own = np.array([ROOT]) if len(starts) == 1 else ROOT + 1 + sum(map(len, numbers)) + np.arange(len(starts))
        holder = np.empty(len(ids), int)
        holder[order] = np.repeat(own, capacity)[: len(ids)]
        links.append(np.column_stack([ids, holder]))
        boxes = boxes[order]
        progress()
        nodes.append(_nodes(ids[order], boxes, capacity, node_size, depth=len(numbers) * (len(starts) == 1)))
        numbers.append(own)
        progress()
        ids, boxes = own, np.column_stack([edge.reduceat(side, starts) for edge, side in zip(_EDGES, boxes.T)])
    parents = np.vstack([np.zeros((0, 2), int), *links[1:]])
    return {
        "node": {"nodeno": np.concatenate(numbers), "data": np.concatenate(nodes)},
        "parent": {"nodeno": parents[:, 0], "parentnode": parents[:, 1]},
        "rowid": {"rowid": links[0][:, 0], "nodeno": links[0][:, 1]},
    }


def _parts(count: int, size: int, progress: Progress) -> Iterator[slice]:
    for begin in range(0, count, size):
        progress()
        yield slice(begin, begin + size)


def _outwards(boxes: np.ndarray) -> np.ndarray:
    """In single precision, rounded so that each box still holds its geometry."""
    rounded, away = boxes.astype(np.float32), np.array([-np.inf, np.inf] * 2, np.float32)
    return np.where((boxes - rounded) * np.sign(away) > 0, np.nextafter(rounded, away), rounded)


def _tiled(boxes: np.ndarray, capacity: int, progress: Progress) -> np.ndarray:
    """An order in which each run of `capacity` boxes is a compact tile: strips from west to east, each northwards."""
    strip = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    progress()
    order, north = np.argsort(boxes[:, 0] + boxes[:, 1]), boxes[:, 2] + boxes[:, 3]
    return np.concatenate([order[part][np.argsort(north[order[part]])] for part in _parts(len(order), strip, progress)])


def _nodes(ids: np.ndarray, boxes: np.ndarray, capacity: int, size: int, depth: int) -> np.ndarray:
    """Each node is the tree's depth (in the root only), its count of cells, and the cells."""
    count = math.ceil(len(ids) / capacity)
    cells = np.zeros(count * capacity, _CELL)
    cells["id"][: len(ids)], cells["box"][: len(ids)] = ids, boxes
    heads = np.column_stack([np.full(count, depth), np.minimum(capacity, len(ids) - capacity * np.arange(count))])
    nodes = np.zeros((count, size), np.uint8)
    nodes[:, :4] = heads.astype(">u2").view(np.uint8)
    nodes[:, 4 : 4 + capacity * _CELL.itemsize] = cells.view(np.uint8).reshape(count, -1)
    return nodes.view(f"V{size}").ravel()
