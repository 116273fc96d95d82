"""The word graph and the concept graph of an explanation, as one SVG picture."""

from collections.abc import Mapping
from html import escape
from itertools import accumulate
from typing import Any

_LETTER_PX = 7.5
_ROW_PX = 36
_MARGIN_PX = 30
_BEST, _OTHER = "#0b5cad", "#6b7280"

Arc = Mapping[str, Any]


def _label(arc: Arc) -> tuple[str, str]:
    if "concept" in arc:
        return f"{arc['concept']} {arc['score']:g}", " ".join(arc["words"])
    return arc["word"] or "(skip)", f"{arc['score']:g}" if arc["score"] else ""


def _positions(size: int, arcs: list[Arc]) -> list[float]:
    """Both graphs share their nodes, each gap as wide as the labels over it need."""
    gaps = [40.0] * size
    for arc in arcs:
        needed = max(map(len, _label(arc))) * _LETTER_PX + 36
        for gap in range(arc["source"], arc["target"]):
            gaps[gap] = max(gaps[gap], needed / (arc["target"] - arc["source"]))
    return list(accumulate(gaps[:-1], initial=float(_MARGIN_PX)))


def _rows(arcs: list[Arc]) -> list[tuple[int, Arc]]:
    """The best path runs above the nodes; every other arc takes the first free row below."""
    taken: set[tuple[int, int]] = set()
    placed = []
    for arc in sorted(arcs, key=lambda arc: (not arc["best"], arc["target"] - arc["source"])):
        gaps, row = range(arc["source"], arc["target"]), int(not arc["best"])
        while any((row, gap) in taken for gap in gaps):
            row += 1
        taken.update((row, gap) for gap in gaps)
        placed.append((row, arc))
    return placed


def _graph(title: str, arcs: list[Arc], xs: list[float], top: int) -> tuple[list[str], int]:
    base, placed = top + 84, _rows(arcs)
    shapes = [f'<text x="20" y="{top + 20}" text-anchor="start" font-weight="bold">{title}</text>']
    for row, arc in placed:
        left, right, y = xs[arc["source"]], xs[arc["target"]], base + (row or -1) * _ROW_PX
        colour, (above, below) = _BEST if arc["best"] else _OTHER, _label(arc)
        middle = (left + right) / 2
        shapes += [
            f'<path d="M{left:.0f} {base} Q{left:.0f} {y} {left + 16:.0f} {y} H{right - 16:.0f} '
            f'Q{right:.0f} {y} {right:.0f} {base}" fill="none" stroke="{colour}"/>',
            f'<text x="{middle:.0f}" y="{y - 4}" fill="{colour}">{escape(above)}</text>',
            f'<text x="{middle:.0f}" y="{y + 13}" fill="{colour}">{escape(below)}</text>',
        ]
    for node in sorted({arc[end] for arc in arcs for end in ("source", "target")}):
        shapes += [
            f'<circle cx="{xs[node]:.0f}" cy="{base}" r="10" fill="white" stroke="black"/>',
            f'<text x="{xs[node]:.0f}" y="{base + 4}" font-size="10">{node}</text>',
        ]
    return shapes, base + (max((row for row, _ in placed), default=0) + 1) * _ROW_PX


def draw(explanation: Mapping[str, Any]) -> str:
    words, concepts = explanation["word_graph"], explanation["concept_graph"]
    xs = _positions(words["size"], [*words["arcs"], *concepts["arcs"]])
    upper, middle = _graph("Word graph", words["arcs"], xs, 0)
    lower, height = _graph("Concept graph", concepts["arcs"], xs, middle)
    width = max(round(xs[-1]) + _MARGIN_PX, 200)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12" '
            'text-anchor="middle" role="img">',
            "<title>Word graph and concept graph</title>",
            '<rect width="100%" height="100%" fill="white"/>',
            *upper,
            *lower,
            "</svg>\n",
        ]
    )
