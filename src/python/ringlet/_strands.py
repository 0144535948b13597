"""Strands in memory, and the curves through them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _core
from ._arguments import Array, as_array, check_shape, finite, number, whole
from ._errors import UsageError

if TYPE_CHECKING:
    from ._core import Claims, PackedAttribute, PackedStrands, Triple


@dataclass(eq=False, repr=False)
class Strands:
    """Control points of any number of strands, each root first. Iterating gives each strand's points."""

    points: Array
    """(N, 3) float32, strand after strand."""
    counts: Array
    """The number of points in each strand."""
    widths: Array | None = None
    """A diameter for each point."""
    colours: Array | None = None
    """(N, 3) sRGB, from 0 to 1."""
    closed: Array | None = None
    """Whether each strand is a loop."""
    per_strand: dict[str, Array] = field(default_factory=dict)
    """Further attributes, such as "group", "root_uv" and "id": texts, integers, or rows of one to four floats."""
    per_point: dict[str, Array] = field(default_factory=dict)
    width: float | None = None
    """For all the strands, where there are no `widths`."""
    colour: Triple | None = None
    """For all the strands, where there are no `colours`."""
    up: Triple | None = None
    curve: str | None = None
    """The curve type that the points are meant for."""
    metres_per_unit: float | None = None

    def __len__(self) -> int:
        return len(self.counts)

    def __iter__(self) -> Iterator[Array]:
        return iter(np.split(self.points, np.cumsum(self.counts))[:-1])

    def __repr__(self) -> str:
        return f"<ringlet.Strands: {len(self)} strands, {len(self.points)} points>"

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        """Shaped (strands, points, 3), if all the strands have as many points."""
        if len(set(self.counts.tolist())) > 1:
            raise UsageError("these strands differ in their numbers of points; use .points and .counts")
        array = np.asarray(self.points, dtype).reshape(len(self), len(self.points) // max(len(self), 1), 3)
        return array.copy() if copy else array


def _flat(points: Any, counts: Any, name: str) -> tuple[Array, Array]:
    points = finite(points, f"{name}' points", "points", 3)
    counts = as_array(counts, f"{name}' counts", "iu")
    check_shape(counts, f"{name}' counts", "strands")
    if len(counts) > 0 and not 1 <= counts.min() <= counts.max() <= len(points):
        raise UsageError(f"{name}' counts must each be from 1 to the number of points")
    if counts.sum() != len(points):
        raise UsageError(f"{name}' counts add up to {counts.sum()}, but there are {len(points)} points")
    return points, counts.astype(np.int32)


def as_strands(value: Any, name: str = "strands", may_be_empty: bool = False) -> Strands:
    """From Strands, an array shaped (strands, points, 3), a list of (points, 3) arrays, or (points, counts)."""
    is_list = isinstance(value, (list, tuple)) and len(value) > 0
    if isinstance(value, Strands):
        points, counts = _flat(value.points, value.counts, name)
        strands = replace(value, points=points, counts=counts)
    elif is_list and len(value) == 2 and [as_array(part, name).ndim for part in value] == [2, 1]:
        strands = Strands(*_flat(value[0], value[1], name))
    elif is_list:
        each = [finite(strand, f"{name}[{index}]", "points", 3) for index, strand in enumerate(value)]
        strands = Strands(*_flat(np.concatenate(each), [len(strand) for strand in each], name))
    else:
        array = finite(value, name, "strands", "points", 3)
        strands = Strands(array.reshape(-1, 3), np.full(len(array) if array.size else 0, array.shape[1], np.int32))
    if len(strands) == 0 and not may_be_empty:
        raise UsageError(f"{name} is empty")
    return strands


def pack_attribute(name: str, per_point: bool, values: Array) -> PackedAttribute:
    if values.dtype.kind in "UO":
        numbers: dict[str, int] = {}
        codes = [numbers.setdefault(str(text), len(numbers)) for text in values]
        return name, per_point, np.array(codes, np.int32), list(numbers)
    is_integer = values.dtype.kind in "iub" and values.ndim == 1
    return name, per_point, np.require(values, np.int32 if is_integer else np.float32, ["C", "A"]), None


def pack(strands: Strands) -> PackedStrands:
    """For _core. The strands have been through as_strands."""
    attributes = []
    for per_point, named in enumerate((strands.per_strand, strands.per_point)):
        count = len(strands.points) if per_point else len(strands)
        for name, given in named.items():
            values = as_array(given, f"the attribute {name!r}", "fiubUO")
            if values.shape not in [(count,), *((count, lanes) for lanes in range(1, 5))]:
                raise UsageError(
                    f"the attribute {name!r} must be shaped ({count}) or ({count}, 1 to 4), not {values.shape}"
                )
            attributes.append(pack_attribute(name, bool(per_point), values))
    if strands.widths is not None:
        attributes.append(pack_attribute("width", True, finite(strands.widths, "widths", len(strands.points))))
    if strands.colours is not None:
        attributes.append(pack_attribute("colour", True, finite(strands.colours, "colours", len(strands.points), 3)))
    closed = as_array([] if strands.closed is None else strands.closed, "closed", "biu")
    check_shape(closed, "closed", 0 if strands.closed is None else len(strands))
    return strands.points, strands.counts, closed.astype(np.int32), attributes


def _triple(value: Any, name: str, unknown: float) -> Triple:
    x, y, z = (unknown,) * 3 if value is None else finite(value, name, 3).tolist()
    return x, y, z


def claims_of(strands: Strands) -> Claims:
    return (
        number(strands.width or 0, "width"),
        _triple(strands.colour, "colour", -1),
        _triple(strands.up, "up", 0),
        str(strands.curve or ""),
        number(strands.metres_per_unit or 0, "metres_per_unit"),
    )


def unpack(packed: PackedStrands, claims: Claims) -> Strands:
    points, counts, closed, attributes = packed
    width, colour, up, curve, metres_per_unit = claims
    named: tuple[dict[str, Array], dict[str, Array]] = {}, {}
    for name, per_point, values, labels in attributes:
        named[per_point][name] = values if labels is None else np.array(labels)[values]
    return Strands(
        points,
        counts,
        widths=named[True].pop("width", None),
        colours=named[True].pop("colour", None),
        closed=closed.astype(bool) if closed.any() else None,
        per_strand=named[False],
        per_point=named[True],
        width=width or None,
        colour=colour if colour[0] >= 0 else None,
        up=up if any(up) else None,
        curve=curve or None,
        metres_per_unit=metres_per_unit or None,
    )


def evaluate(strands: Any, curve: str | None = None, samples: int = 8) -> Strands:
    """The curves through the strands' points: `samples` points a segment, at t = 0, 1/samples, ..., then the last.

    `curve` is one of CURVES, with its parameter if it has one: "catmull-rom:0.5". By default it is the strands' own, or
    else "hybrid". Attributes are interpolated.
    """
    given = as_strands(strands, may_be_empty=True)
    sampled = _core.sample_curves(
        pack(given), str(curve or given.curve or "hybrid"), whole(samples, "samples", 1, 65536)
    )
    return replace(unpack(sampled, claims_of(given)), curve=None)


def simplify(strands: Any, tolerance: float, curve: str | None = None) -> Strands:
    """As few points as leave each of the original ones within `tolerance` of the `curve` through them."""
    given = as_strands(strands, may_be_empty=True)
    name = str(curve or given.curve or "hybrid")
    kept = _core.simplified(pack(given), name, number(tolerance, "tolerance"))
    return replace(unpack(kept, claims_of(given)), curve=name)
