"""Drawings for reports, as inline SVG."""

from __future__ import annotations

from html import escape

import numpy as np
from scipy import special

from ...algorithms.ellipses import round_down
from ..language import tr
from ..palette import BLUE, GREY, ORANGE, RED, SKY

WIDTH, MARGIN = 680, 28
MOST_SHAPES = 3000  # of one kind; a sample stands for more
MOST_LABELS = 60
LINE_STYLES = {
    "ok": f'stroke="{GREY}" stroke-width=".6"',
    "uncontrolled": f'stroke="{ORANGE}" stroke-width="1" stroke-dasharray="2 2"',
    "exact": f'stroke="{BLUE}" stroke-width="1.6"',
    "removed": 'stroke="#000" stroke-width="1.4" stroke-dasharray="6 3"',
    "suspect": f'stroke="{RED}" stroke-width="2.4"',
}
_RING = "m0-3a3 3 0 1 0 .01 0z"
_MARKS = {
    "fixed": ("l4 7h-8z", (0, -4.5), 'fill="#000"'),
    "adjusted": ("a2 2 0 1 0 .01 0z", (0, -2), 'fill="#fff" stroke="#000" stroke-width=".8"'),
    "doubted": ("h4v4h-4z", (-2, -2), f'fill="#fff" stroke="{RED}"'),
    "undetermined": ("l7 7m0-7l-7 7", (-3.5, -3.5), f'stroke="{RED}" stroke-width="1.6"'),
}


def _sample(items: np.ndarray) -> np.ndarray:
    items = items[np.isfinite(items).all(axis=tuple(range(1, items.ndim)))]
    return items[:: 1 + len(items) // MOST_SHAPES]


def _path(vertices: np.ndarray, ending: str = "") -> str:
    """One part for each of the (n, k, 2) vertices. A single formatting is many times quicker than one a vertex."""
    part = "M" + " ".join(["%.1f %.1f"] * vertices.shape[1]) + ending
    return part * len(vertices) % tuple(vertices.ravel().tolist())


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


class Sketch:
    """A map of points (n, 2) in metres, north up."""

    def __init__(self, places: np.ndarray):
        shown = places[np.isfinite(places[:, :2]).all(axis=1), :2]
        self.empty = len(shown) < 2 or not np.ptp(shown, axis=0).any()
        shown = np.eye(2) if self.empty else shown
        span = np.maximum(np.ptp(shown, axis=0), 1e-6)
        self.zoom = min((WIDTH - 4 * MARGIN) / span[0], 440 / span[1])
        self.height = max(span[1] * self.zoom, 40) + 2 * MARGIN
        self.centre = (shown.min(axis=0) + shown.max(axis=0)) / 2
        self.parts: list[str] = []
        self.legend: list[tuple[str, str]] = []

    def _pixels(self, places: np.ndarray) -> np.ndarray:
        return (places[..., :2] - self.centre) * [self.zoom, -self.zoom] + [WIDTH / 2, self.height / 2]

    def paths(self, vertices: np.ndarray, style: str, label: str) -> None:
        """Lines or rings (n, k, 2)."""
        path = _path(_sample(self._pixels(vertices)), "z" * ("fill" in style))
        if path:
            self.parts.append(f'<path d="{path}" {style}/>')
            self.legend.append((f'<path d="M-8 -2h16v{4 * ("fill" in style)}h-16" {style}/>', label))

    def ellipses(self, rings: np.ndarray, label: str) -> None:
        step = 2 if len(rings) < 200 else 4  # many are small
        self.paths(rings[:, ::step], f'stroke="{BLUE}" stroke-width=".7" fill="{SKY}" fill-opacity=".3"', label)

    def points(self, places: np.ndarray, mark: str, label: str) -> None:
        shape, offset, style = _MARKS[mark]
        path = _path((_sample(self._pixels(places)) + offset)[:, None], shape)
        if path:
            self.parts.append(f'<path d="{path}" {style}/>')
            self.legend.append((f'<path d="M{offset[0]} {offset[1]}{shape}" {style}/>', label))

    def links(self, kind: str, rows: np.ndarray, vertices: np.ndarray, names: np.ndarray) -> dict[int, str]:
        """Make points (n, 1, 2) or lines (n, 2, 2) lead to their rows. Returns the `links` for their table."""
        pixels = self._pixels(vertices)
        placed = np.isfinite(pixels).all(axis=(1, 2)) & (not self.empty)
        links = {row: f"{kind}-{row}" for row in rows[placed].tolist()}
        paths = _path(pixels[placed], _RING * (vertices.shape[1] == 1) + "|").split("|")
        for link, name, path in zip(links.values(), names[placed], paths):
            self.parts.append(f'<a id="at-{link}" href="#{link}"><title>{escape(name)}</title><path d="{path}"/></a>')
        return links

    def labels(self, places: np.ndarray, names: np.ndarray) -> None:
        """As many as fit without overlap, the first ones first."""
        x, y = self._pixels(places[: 20 * MOST_LABELS]).T
        right = x + [7 * len(name[:16]) + 6 for name in names[: len(x)]]
        clear = np.isfinite(x)
        for _ in range(MOST_LABELS):
            if not clear.any():
                break
            own = clear.argmax()
            self.parts.append(_text(x[own] + 5, y[own] - 4, names[own][:16]))
            clear &= (np.abs(y - y[own]) > 12) | (x > right[own]) | (x[own] > right)

    def svg(self) -> str:
        if self.empty:
            return ""
        length = round_down(140 / self.zoom)
        bar = f'<path d="M{MARGIN} {self.height}v5h{length * self.zoom:.1f}v-5" stroke="#000"/>'
        bar += _text(MARGIN + length * self.zoom + 6, self.height + 6, f"{length:g} m") + _text(
            WIDTH - 4, 14, "↑ N", "end"
        )
        keys = [
            f'<g transform="translate({MARGIN + 8 + index % 3 * 215} '
            f'{self.height + 24 + index // 3 * 16})">{mark}{_text(14, 4, label)}</g>'
            for index, (mark, label) in enumerate(self.legend)
        ]
        height = self.height + 22 + 16 * -(-len(keys) // 3)
        body = "\n".join([*self.parts, bar, *keys]).replace("<text ", '<text fill="#111" ')
        return f'<svg viewBox="0 0 {WIDTH} {height:.0f}" fill="none" role="img">{body}</svg>'


def histogram(values: np.ndarray, limit: float) -> str:
    """Standardised residuals against the normal curve. The outer bars hold all beyond them."""
    values = values[np.isfinite(values)]
    if len(values) < 3:
        return ""
    edges = np.arange(-5.5, 5.51, 0.5)
    counts = np.histogram(np.clip(values, -5.25, 5.25), edges)[0]
    grid = np.linspace(-5.5, 5.5, 111)
    expected = len(values) * (special.ndtr(grid + 0.25) - special.ndtr(grid - 0.25))
    step, base = (WIDTH - 2 * MARGIN) / 11, 150
    zoom = (base - 20) / max(counts.max(), expected.max())
    parts = []
    for edge, count in zip(edges, counts.tolist()):
        x, colour = WIDTH / 2 + edge * step, RED if abs(edge + 0.25) > limit else SKY
        if count:
            tall = max(count * zoom, 1.5)
            parts.append(
                f'<rect x="{x + 1:.1f}" y="{base - tall:.1f}" width="{step / 2 - 2:.1f}" '
                f'height="{tall:.1f}" fill="{colour}"/>'
            )
            parts.append(f'<g font-size="8">{_text(x + step / 4, base - tall - 3, str(count), "middle")}</g>')
    curve = " ".join(f"{WIDTH / 2 + x * step:.1f} {base - y * zoom:.1f}" for x, y in zip(grid, expected))
    parts.append(f'<path d="M{curve}M{MARGIN} {base}H{WIDTH - MARGIN}" fill="none" stroke="#333"/>')
    for x in WIDTH / 2 + min(limit, 5.5) * step * np.array([-1, 1]):
        parts.append(
            f'<path d="M{x:.1f} 16V{base}" stroke="{RED}" stroke-dasharray="4 3"/>'
            + _text(x, 11, tr("limit"), "middle")
        )
    parts += [_text(WIDTH / 2 + tick * step, base + 14, str(tick), "middle") for tick in range(-5, 6)]
    return f'<svg viewBox="0 0 {WIDTH} {base + 20}" role="img">{"".join(parts)}</svg>'
