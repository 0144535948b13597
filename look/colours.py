"""What colour a groom shows under an even white sky."""

import math

import numpy as np
from cases import EVEN, GROOMS, REDNESS, UNSEEN_GROOM, Groom, case
from measures import Pixels, lab_of, linear_of, mean_colour, render
from references import settings_of

# What each primary absorbs, for each unit of pigment. See absorptionOf() in src/groom/fibre.cpp.
ABSORPTION = np.array([0.506, 0.841, 1.653]) * (1 - REDNESS) + np.array([0.343, 0.733, 1.924]) * REDNESS

COLOURS = ["ffffff", "e6cb96", "999999", "b4501e", "5a3820", "1a1616", "ff69b4", "0000ff"]
MEASURED = [*GROOMS[:5], UNSEEN_GROOM]


def shown_by(groom: Groom, material: dict[str, object]) -> Pixels:
    """The mean colour of the hair, without its head."""
    settings = settings_of(case("colour", groom, EVEN, 0, 64, 0))
    for key in ("scene.heads", "material.melanin", "material.redness"):
        settings.pop(key, None)
    return mean_colour(render(settings | material, "--accumulate=16"))


def fit() -> tuple[float, float, float]:
    """The constants of pigment.glsl, by a search for those with the least squared error in lightness."""
    melanins = [0.02, 0.08, 0.25, 0.6, 0.95]
    absorption = np.concatenate([-math.log(1 - melanin) * ABSORPTION for melanin in melanins])
    materials: list[dict[str, object]] = [{"material.melanin": m, "material.redness": REDNESS} for m in melanins]
    shown = np.array([np.concatenate([shown_by(groom, each) for each in materials]) for groom in GROOMS[:5]])

    grids = np.meshgrid(np.arange(0.03, 0.08, 0.001), np.geomspace(0.003, 0.5, 100), np.geomspace(0.01, 0.5, 100))
    sheen, thin, thick = (grid.reshape(-1, 1) for grid in grids)
    predicted = sheen + (1 - sheen) * np.exp((thin - np.sqrt(thin**2 + 4 * thick * absorption)) / (2 * thick))
    best = np.argmin(np.sum((np.cbrt(predicted) - np.cbrt(shown).mean(axis=0)) ** 2, axis=1))
    return sheen[best, 0], thin[best, 0], thick[best, 0]


def print_figures() -> None:
    print(f"\n| groom | furnace | {' | '.join(f'`#{colour}`' for colour in COLOURS)} |\n|---|{'--:|' * (len(COLOURS) + 1)}")
    for groom in MEASURED:
        cells = [f"{shown_by(groom, {'material.melanin': 0}).mean():.3f}"]
        for colour in COLOURS:
            wanted = linear_of(np.array([*bytes.fromhex(colour)]) / 255)
            cells.append(f"{np.linalg.norm(lab_of(shown_by(groom, {'material.colour': colour})) - lab_of(wanted)):.1f}")
        print(f"| {groom.name} | {' | '.join(cells)} |", flush=True)
