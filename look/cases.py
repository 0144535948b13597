"""The scenes on which multiple scattering is fitted and judged. Each is drawn by Cycles and by Ringlet."""

import math
import random
from dataclasses import dataclass, replace
from pathlib import Path

Vector = tuple[float, float, float]

ROOT = Path(__file__).resolve().parent.parent
BLENDER_SKIES = Path("/usr/share/blender/datafiles/studiolights/world")
FOV = 30
REDNESS = 0.3

SUN, EVEN = "sun", "even"
FITTED_SKIES = ["courtyard", "sunset", "interior", "city", "studio"]
UNSEEN_SKIES = ["forest", "sunrise"]


@dataclass(frozen=True)
class Groom:
    name: str
    preset: str
    strands: int
    segments: int
    width: float
    head: str | None
    target: Vector
    distance: float


GROOMS = [
    Groom("straight", "bob", 30_000, 16, 0.0003, "bust", (0, -0.01, 0), 0.62),
    Groom("curly", "ringlets", 16_000, 96, 0.0003, "bust", (0, -0.06, 0), 0.85),
    Groom("coily", "afro", 20_000, 56, 0.0003, "bust", (0, 0.01, 0), 0.75),
    Groom("wavy", "hero", 20_000, 40, 0.0004, "bust", (0, -0.08, 0), 0.9),
    Groom("thin", "bob", 6_000, 16, 0.0003, "bust", (0, -0.01, 0), 0.62),
    Groom("straight wig", "bob", 14_000, 16, 0.0003, None, (0, 0, 0), 0.58),
    Groom("wavy wig", "hero", 30_000, 40, 0.0003, None, (0, -0.08, 0), 0.9),
    Groom("coily wig", "afro", 8_000, 56, 0.0003, None, (0, 0.03, 0), 0.7),
]
UNSEEN_GROOM = Groom("ponytail", "ponytail", 20_000, 32, 0.0003, "bust_with_tie", (0, -0.02, -0.05), 0.8)


@dataclass(frozen=True)
class Case:
    name: str
    groom: Groom
    light: str  # SUN, EVEN or one of Blender's skies
    melanin: float
    eye: Vector
    to_sun: Vector
    size: int
    paths: int

    @property
    def sky(self) -> Path | None:
        return None if self.light in (SUN, EVEN) else BLENDER_SKIES / f"{self.light}.exr"


def direction(azimuth: float, elevation: float) -> Vector:
    turn, lift = math.radians(azimuth), math.radians(elevation)
    return (math.sin(turn) * math.cos(lift), math.sin(lift), math.cos(turn) * math.cos(lift))


def eye_of(groom: Groom, azimuth: float, elevation: float) -> Vector:
    x, y, z = (groom.distance * part for part in direction(azimuth, elevation))
    return (groom.target[0] + x, groom.target[1] + y, groom.target[2] + z)


def case(purpose: str, groom: Groom, light: str, melanin: float, size: int, paths: int) -> Case:
    """The view and the sun's direction are drawn at random, with the case's name for a seed."""
    name = f"{purpose}-{groom.name.replace(' ', '-')}-{light}-{melanin}"
    draw = random.Random(name)
    azimuth = draw.uniform(0, 360)
    eye = eye_of(groom, azimuth, draw.uniform(-5, 30))
    to_sun = direction(azimuth + draw.triangular(-170, 170), draw.uniform(5, 65))
    return Case(name, groom, light, melanin, eye, to_sun, size, paths)


def fitting_cases() -> list[Case]:
    """Many, with few paths: a fit averages their noise away."""
    cases = []
    for index, groom in enumerate(GROOMS):
        lights = [(SUN, melanin) for melanin in (0.05, 0.08, 0.15, 0.25, 0.45, 0.8)]
        lights += [(EVEN, (0.05, 0.15)[index % 2]), (EVEN, (0.4, 0.85)[index // 2 % 2])]
        lights += [(FITTED_SKIES[(index + i) % 5], melanin) for i, melanin in enumerate((0.05, 0.2, 0.5, 0.9))]
        cases += [case("fit", groom, light, melanin, 128, 96) for light, melanin in lights]
    return cases


def pictured_cases() -> list[Case]:
    straight, curly, coily = GROOMS[:3]
    scenes = [(straight, "forest", 0.25), (curly, "sunrise", 0.55), (coily, SUN, 0.85)]
    return [
        replace(case("picture", groom, light, melanin, 288, 128), eye=eye_of(groom, 30, 8), to_sun=direction(0, 30))
        for groom, light, melanin in scenes
    ]


def judging_cases() -> list[Case]:
    """None of these views is fitted to, and nor are the last groom and the two skies."""
    cases = []
    for index, groom in enumerate([*GROOMS[:3], UNSEEN_GROOM]):
        for i, (melanin, paths) in enumerate([(0.05, 512), (0.35, 256), (0.95, 64)]):
            lights = [SUN, EVEN, UNSEEN_SKIES[(index + i) % 2]]
            cases += [case("judge", groom, light, melanin, 128, paths // (1 + (light == EVEN))) for light in lights]
    return cases
