"""What a render gives."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from . import _core
from ._arguments import Array, Path, as_path
from ._errors import UsageError

NAMES = ("colour", "coverage", "depth", "tangent", "orientation", "strand")


class Maps(Mapping[str, Array]):
    """Arrays by name, top row first. All but `colour` are drawn together, when the first of them is asked for.

    colour       (H, W, 4) float32  Linear light before tone mapping, multiplied by its alpha.
    coverage     (H, W) float32     The share of the pixel that shows hair.
    depth        (H, W) float32     Along the camera's axis, of the nearest strand or solid; 0 where there is none.
    tangent      (H, W, 3) float32  That strand's unit direction, root to tip, in the world; 0 where there is none.
    orientation  (H, W) float32     Its angle on screen in degrees: 0 vertical, 45 down and to the right; below 180.
    strand       (H, W) int32       Its place among the strands; -1 where there is none.
    """

    def __init__(
        self, picture: Array, drawn: dict[str, Array], draw_rest: Callable[[], dict[str, Array]] | None = None
    ):
        self.picture = picture
        """(H, W, 4) uint8: the colour after tone mapping, over the background, in sRGB."""
        self._drawn = drawn
        self._draw_rest = draw_rest

    def __getitem__(self, name: str) -> Array:
        if name in NAMES and name not in self._drawn and (draw_rest := self._draw_rest):
            self._drawn.update(draw_rest())
            self._draw_rest = None
        return self._drawn[name]

    def __contains__(self, name: object) -> bool:
        return name in NAMES

    def __iter__(self) -> Iterator[str]:
        return iter(NAMES)

    def __len__(self) -> int:
        return len(NAMES)

    def __reduce__(self) -> tuple[Any, ...]:
        return Maps, (self.picture, dict(self))

    def __repr__(self) -> str:
        return "<ringlet.Maps: {}x{}>".format(*self.size)

    def _repr_png_(self) -> bytes:
        return _core.encode_png(*self.size, self.picture)

    @property
    def size(self) -> tuple[int, int]:
        """Width and height."""
        return self.picture.shape[1], self.picture.shape[0]

    def save(self, path: Path) -> None:
        """Writes the picture to a .png file, or all the maps to an .npz or .exr file."""
        name = as_path(path)
        if name.lower().endswith(b".png"):
            _core.write_png(name, *self.size, self.picture)
        elif name.lower().endswith((b".npz", b".exr")):
            _core.write_maps(name, *self.size, self)
        else:
            raise UsageError(f"path must end in .png, .npz or .exr, and {path} does not")
