"""Pictures and maps of hair, with no display.

    import ringlet
    maps = ringlet.render("hair.obj", size=(640, 480))
    maps["depth"], maps["orientation"], maps.picture

The manual is docs/python.md in Ringlet's source.
"""

from importlib.util import find_spec

from . import _core
from ._cameras import Camera, read_cameras
from ._errors import DeviceError, Error, RingletWarning, UsageError
from ._files import grow, read, read_strands, write_frames, write_strands
from ._maps import Maps
from ._render import CONVERGED, Device, Renderer, devices, render
from ._strands import Strands, evaluate, simplify

__version__: str = _core.version
CURVES: tuple[str, ...] = tuple(_core.curves)
PRESETS: tuple[str, ...] = tuple(_core.presets)

__all__ = [
    "CONVERGED",
    "CURVES",
    "PRESETS",
    "Camera",
    "Device",
    "DeviceError",
    "Error",
    "Maps",
    "Renderer",
    "RingletWarning",
    "Strands",
    "UsageError",
    "devices",
    "evaluate",
    "grow",
    "read",
    "read_cameras",
    "read_strands",
    "render",
    "simplify",
    "write_frames",
    "write_strands",
]

if find_spec("pxr"):
    _core.use_usd()
