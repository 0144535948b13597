"""A USD stage's curves and meshes, through Pixar's library, as usd_cache.cpp asks for them."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from pxr import Tf, Usd, UsdGeom, UsdShade

from ._arguments import Array
from ._strands import pack_attribute

if TYPE_CHECKING:
    from ._core import PackedAttribute

# The numbers of io::Degree and io::Basis.
CUBIC, LINEAR, VARIABLE = range(3)
BASES = {"bezier": 1, "bspline": 2, "catmullRom": 3}


def _array(value: Any, dtype: type = np.float32) -> Array:
    return np.array([] if value is None else value, dtype)


@dataclass
class Geometry:
    name: str
    path: str
    matrix: Array
    points: Array
    counts: Array


@dataclass
class Curves:
    geometry: Geometry
    primvars: list[PackedAttribute]
    degree: int = CUBIC
    basis: int = 0
    closed: bool = False
    phantom_ends: bool = False
    knots: Array = field(default_factory=lambda: _array(None))
    weights: Array = field(default_factory=lambda: _array(None))
    orders: Array = field(default_factory=lambda: _array(None, np.int32))


@dataclass
class Mesh:
    geometry: Geometry
    indices: Array
    clockwise: bool
    uvs: PackedAttribute | None
    face_sets: list[tuple[str, Array]]


def _geometry(prim: Usd.Prim, matrix: Array, counts: str, time: Usd.TimeCode) -> Geometry:
    points = _array(prim.GetAttribute("points").Get(time))
    name = prim.GetDisplayName() or prim.GetName()
    return Geometry(
        name, str(prim.GetPath()), matrix.T.copy(), points, _array(prim.GetAttribute(counts).Get(time), np.int32)
    )


def _packed(name: str, interpolation: str, value: Any) -> PackedAttribute | None:
    """Nothing for a type that strands cannot carry, such as a matrix or a file's name."""
    values = np.array(value, ndmin=1)
    if (
        value is None
        or values.dtype.kind not in "fiubU"
        or values.ndim > 2
        or (values.ndim == 2 and values.shape[1] > 4)
    ):
        return None
    return pack_attribute(name, interpolation not in ("constant", "uniform"), values)


def _primvar(primvar: UsdGeom.Primvar, time: Usd.TimeCode) -> PackedAttribute | None:
    name = primvar.GetAttr().GetDisplayName() or primvar.GetPrimvarName()
    value = primvar.ComputeFlattened(time)
    if value is not None and not primvar.GetTypeName().isArray:
        value = [value]
    return _packed("width" if name == "widths" else name, primvar.GetInterpolation(), value)


def _curves(prim: Usd.Prim, matrix: Array, time: Usd.TimeCode) -> Curves:
    def get(name: str) -> Any:
        return prim.GetAttribute(name).Get(time)

    # The first of two with one name wins, and primvars:widths comes before widths.
    primvars = [_primvar(each, time) for each in UsdGeom.PrimvarsAPI(prim).FindPrimvarsWithInheritance()]
    primvars.append(_packed("width", UsdGeom.Curves(prim).GetWidthsInterpolation(), get("widths")))
    curves = Curves(_geometry(prim, matrix, "curveVertexCounts", time), [each for each in primvars if each])
    if prim.IsA(UsdGeom.NurbsCurves):
        curves.degree, curves.orders = VARIABLE, _array(get("order"), np.int32)
        curves.knots, curves.weights = _array(get("knots")), _array(get("pointWeights"))
    elif prim.IsA(UsdGeom.BasisCurves):
        curves.degree = LINEAR if get("type") == "linear" else CUBIC
        curves.basis = BASES.get(get("basis"), 0)
        curves.closed, curves.phantom_ends = get("wrap") == "periodic", get("wrap") == "nonperiodic"
    return curves


def _mesh(prim: Usd.Prim, matrix: Array, time: Usd.TimeCode) -> Mesh:
    mesh = UsdGeom.Mesh(prim)
    geometry = _geometry(prim, matrix, "faceVertexCounts", time)
    primvars = UsdGeom.PrimvarsAPI(prim).GetPrimvarsWithValues()
    uvs = [each for each in primvars if each.GetTypeName().role == "TextureCoordinate" or each.GetPrimvarName() == "st"]
    binding = UsdShade.MaterialBindingAPI(prim)
    parts = [(prim, np.arange(len(geometry.counts), dtype=np.int32))]
    parts += [
        (each.GetPrim(), _array(each.GetIndicesAttr().Get(time), np.int32)) for each in binding.GetMaterialBindSubsets()
    ]
    materials = [
        (UsdShade.MaterialBindingAPI(part).GetDirectBinding().GetMaterialPath().name, faces) for part, faces in parts
    ]
    return Mesh(
        geometry,
        _array(mesh.GetFaceVertexIndicesAttr().Get(time), np.int32),
        mesh.GetOrientationAttr().Get() == "leftHanded",
        _primvar(uvs[0], time) if uvs else None,
        [(name, faces) for name, faces in materials if name],
    )


def _is_hidden(prim: Usd.Prim, time: Usd.TimeCode) -> bool:
    imageable = UsdGeom.Imageable(prim)
    if not imageable:
        return False
    return bool(
        imageable.GetVisibilityAttr().Get(time) == "invisible" or imageable.GetPurposeAttr().Get() in ("guide", "proxy")
    )


def _placed(prim: Usd.Prim, parent: Array, time: Usd.TimeCode, hidden_too: bool) -> Iterator[tuple[Usd.Prim, Array]]:
    """The prim and all under it, each with its matrix, which acts on rows as USD's do."""
    if not hidden_too and _is_hidden(prim, time):
        return
    matrix = parent
    if xformable := UsdGeom.Xformable(prim):
        local = np.array(xformable.GetLocalTransformation(time))
        matrix = local if xformable.GetResetXformStack() else local @ parent
    if instancer := UsdGeom.PointInstancer(prim):
        prototypes = [prim.GetStage().GetPrimAtPath(path) for path in instancer.GetPrototypesRel().GetTargets()]
        places = instancer.ComputeInstanceTransformsAtTime(
            time, time, instancer.ExcludeProtoXform, instancer.IgnoreMask
        )
        shown = instancer.ComputeMaskAtTime(time) or [True] * len(places)
        for index, place, is_shown in zip(instancer.GetProtoIndicesAttr().Get(time) or [], places, shown):
            if is_shown and prototypes[index]:
                yield from _placed(prototypes[index], np.array(place) @ matrix, time, hidden_too)
        return
    yield prim, matrix
    for child in prim.GetFilteredChildren(Usd.TraverseInstanceProxies()):
        yield from _placed(child, matrix, time, hidden_too)


class UsdFile:
    def __init__(self, path: bytes) -> None:
        try:
            self._stage = Usd.Stage.Open(os.fsdecode(path))
            # USD keeps one copy of each open layer, which may be older than its file, or hold the caller's own edits.
            for layer in self._stage.GetUsedLayers():
                if layer and not layer.dirty and not layer.anonymous:
                    layer.Reload()
        except Tf.ErrorException as error:
            causes = [" ".join(each.commentary.split()) for each in error.args]
            raise ValueError(f"USD cannot open it: {causes[0]}") from None
        prims = self._stage.Traverse(Usd.TraverseInstanceProxies())
        attributes = (each for prim in prims if not prim.IsA(UsdGeom.Camera) for each in prim.GetAuthoredAttributes())
        times = {time for each in attributes for time in each.GetTimeSamples()} or {0.0}
        self._start = min(times)
        self.duration: float = (max(times) - self._start) / self._stage.GetTimeCodesPerSecond()
        self.z_is_up: bool = UsdGeom.GetStageUpAxis(self._stage) == "Z"
        self.metres_per_unit: float = float(self._stage.GetMetadata("metersPerUnit") or 0.01)  # some store a float32

    def _time(self, seconds: float) -> Usd.TimeCode:
        # Rounded, so that a frame's time never falls just short of its sample.
        return Usd.TimeCode(self._start + round(seconds * self._stage.GetTimeCodesPerSecond(), 6))

    def curves_at(self, seconds: float, hidden_too: bool) -> list[Curves]:
        time = self._time(seconds)
        placed = _placed(self._stage.GetPseudoRoot(), np.eye(4), time, hidden_too)
        return [_curves(prim, matrix, time) for prim, matrix in placed if prim.IsA(UsdGeom.Curves)]

    def meshes_at(self, seconds: float) -> list[Mesh]:
        time = self._time(seconds)
        placed = _placed(self._stage.GetPseudoRoot(), np.eye(4), time, False)
        return [_mesh(prim, matrix, time) for prim, matrix in placed if prim.IsA(UsdGeom.Mesh)]
