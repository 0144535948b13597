"""What colour a groom shows under an even white sky."""

import math

import numpy as np
from cases import EVEN, GROOMS, REDNESS, UNSEEN_GROOM, Groom, case
from measures import Pixels, lab_of, linear_of, mean_colour, render
from references import settings_of, strands_of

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


def layers_of(groom: Groom) -> float:
    """As layersOf() in src/render/gpu_scene/lod.cpp."""
    strands = np.load(strands_of(groom))
    length = np.linalg.norm(np.diff(strands, axis=1), axis=-1).sum()
    return float(length * groom.width / np.sum(np.ptp(strands, axis=(0, 1)) ** 2 / 4))


def colour_for(absorption: Pixels, layers: Pixels, constants: Pixels) -> Pixels:
    """As colourFor() in pigment.glsl."""
    sheen, thin, thick, half_sparse = constants
    sparseness = half_sparse**2 / (half_sparse**2 + layers**2)
    sheen, thin = sheen + (0.09 - sheen) * sparseness, thin + (0.43 - thin) * sparseness
    return sheen + (1 - sheen) * np.exp((thin - np.sqrt(thin**2 + 4 * thick * absorption)) / (2 * thick))


def fit() -> Pixels:
    """The constants of pigment.glsl with the least squared error in lightness, by a search that narrows."""
    melanins = [0.02, 0.08, 0.25, 0.6, 0.95]
    absorption = np.concatenate([-math.log(1 - melanin) * ABSORPTION for melanin in melanins])
    materials: list[dict[str, object]] = [{"material.melanin": m, "material.redness": REDNESS} for m in melanins]
    shown = np.array([np.concatenate([shown_by(groom, each) for each in materials]) for groom in GROOMS])
    layers = np.array([[layers_of(groom)] for groom in GROOMS])

    def error(constants: Pixels) -> float:
        return float(np.sum((np.cbrt(colour_for(absorption, layers, constants)) - np.cbrt(shown)) ** 2))

    best, draw = np.array([0.03, 0.03, 0.04, 3]), np.random.default_rng(1)
    for spread in np.geomspace(0.5, 0.001, 5000):
        best = min(best, best * np.exp(draw.normal(0, spread, len(best))), key=error)
    return best


def print_figures() -> None:
    print(
        f"\n| groom | furnace | {' | '.join(f'`#{colour}`' for colour in COLOURS)} |\n|---|{'--:|' * (len(COLOURS) + 1)}"
    )
    for groom in MEASURED:
        cells = [f"{shown_by(groom, {'material.melanin': 0}).mean():.3f}"]
        for colour in COLOURS:
            wanted = linear_of(np.array([*bytes.fromhex(colour)]) / 255)
            cells.append(f"{np.linalg.norm(lab_of(shown_by(groom, {'material.colour': colour})) - lab_of(wanted)):.1f}")
        print(f"| {groom.name} | {' | '.join(cells)} |", flush=True)
