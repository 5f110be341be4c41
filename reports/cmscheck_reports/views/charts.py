"""Geometry for the SVG figures, in percent of the figure. The policy allows no style attributes."""

import math
from collections import Counter
from dataclasses import dataclass

from ..campaign import Campaign
from ..model import VERDICTS
from ..text import duration
from ..trend import Trend

_THINNEST = 0.8
_MOST_POINTS = 600
_MOST_COLUMNS = 90
_TROUBLE = ("fail", "error", "warn")


@dataclass(frozen=True)
class Segment:
    kind: str
    start: float
    size: float


@dataclass(frozen=True)
class Tick:
    at: float
    label: str


@dataclass(frozen=True)
class Axes:
    """`at` runs from the left, and from the top."""

    x: list[Tick]
    y: list[Tick]


@dataclass(frozen=True)
class Curve:
    axes: Axes
    line: str
    area: str
    marks: list[tuple[float, str]]


@dataclass(frozen=True)
class Stack:
    x: float
    width: float
    title: str
    outcome: str
    segments: list[Segment]


def bar(counts: Counter[str], absent: int = 0) -> list[Segment]:
    """One failure among thousands of passes still gets a visible share."""
    parts = {name: counts[name] for name in VERDICTS} | {"untested": absent}
    total = sum(parts.values())
    shares = {kind: max(_THINNEST, 100 * count / total) for kind, count in parts.items() if count}
    segments, start = [], 0.0
    for kind, share in shares.items():
        size = 100 * share / sum(shares.values())
        segments.append(Segment(kind, round(start, 2), round(size, 2)))
        start += size
    return segments


def _count_axis(largest: int) -> tuple[int, list[Tick]]:
    """A round top value, and up to five whole steps to it."""
    rough = max(1, largest / 5)
    unit = 10 ** int(math.log10(rough))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= rough)
    top = step * max(1, math.ceil(largest / step))
    return top, [Tick(round(100 - 100 * value / top, 2), f"{value:,}") for value in range(0, top + 1, step)]


def coverage(campaign: Campaign) -> Curve:
    samples = sorted(campaign.timeline, key=lambda sample: sample.seconds)
    end = max(campaign.seconds, samples[-1].seconds) or 1
    top, y_ticks = _count_axis(max(sample.coverage for sample in samples))
    kept = samples[::math.ceil(len(samples) / _MOST_POINTS)] + samples[-1:]
    points = [(round(100 * sample.seconds / end, 2), round(100 - 100 * sample.coverage / top, 2))
              for sample in kept]
    line = " ".join(f"{x},{y}" for x, y in [*points, (100, points[-1][1])])
    marks = [(round(100 * min(1, finding.seconds / end), 2), finding.title)
             for finding in campaign.findings if not finding.earlier]
    x_ticks = [Tick(at, duration(end * at / 100)) for at in (0, 50, 100)]
    return Curve(Axes(x_ticks, y_ticks), line, f"{points[0][0]},100 {line} 100,100", marks)


def history(trend: Trend) -> tuple[Axes, list[Stack]]:
    """A column of failures, errors and warnings for each of the latest runs."""
    nights = trend.nights[-_MOST_COLUMNS:]
    top, y_ticks = _count_axis(max(sum(night.counts[kind] for kind in _TROUBLE) for night in nights))
    slot = 100 / len(nights)
    width = min(8, slot * 0.7)
    stacks, x_ticks = [], []
    for place, night in enumerate(nights):
        day = f"{night.run.started:%Y-%m-%d}" if night.run.started else f"run {place + 1}"
        segments, base = [], 100.0
        for kind in filter(night.counts.get, _TROUBLE):
            size = max(_THINNEST, 100 * night.counts[kind] / top)
            base -= size
            segments.append(Segment(kind, round(base, 2), round(size, 2)))
        middle = slot * (place + 0.5)
        title = f"{day}: " + ", ".join(f"{night.counts[kind]:,} {kind}" for kind in _TROUBLE)
        left = round(middle - width / 2, 2)
        stacks.append(Stack(left, round(width, 2), title, night.verdict.outcome, segments))
        if place in (0, len(nights) - 1) or (len(nights) > 4 and place == len(nights) // 2):
            x_ticks.append(Tick(round(middle, 2), day))
    return Axes(x_ticks, y_ticks), stacks
