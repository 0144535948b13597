"""Combs a path from each root, and extrudes the root along it into a lock of a hair mesh."""

import numpy as np

import figure
import obj
import sdf
from sdf import dot, normalise, smoothstep

STEP = 0.006  # metres between the points of a path
# Roots shrink by less than a strand's width, so that a reader that welds vertices keeps locks apart.
INSET = 0.993


def comb(roots, flow, lift, reach):
    """Paths shaped (steps, locks, 3), each `reach` long.

    flow(points, travelled) says where the hair wants to go. lift(points, travelled) is its height
    over the figure: hair keeps to that height on top of the skull, and hangs free further down.
    """
    points, heading = roots.centres, 0
    path = [points]
    for travelled in np.arange(STEP, reach, STEP):
        heading = normalise(heading + 0.6 * normalise(flow(points, travelled)))
        ahead = points + STEP * heading
        distance, normal = sdf.distance_and_normal(figure.obstacle, ahead)
        shortfall = lift(ahead, travelled) - distance
        cling = smoothstep(0.0, 0.04, ahead[:, 1])
        ahead = ahead + normal * np.maximum(shortfall, cling * shortfall)[:, None]
        heading = normalise(ahead - points)
        points = points + STEP * heading
        path.append(points)
    return np.array(path)


def length_down_to(paths, heights):
    """How long each lock must be to end at its height."""
    return STEP * np.minimum((paths[..., 1] > heights).sum(axis=0), len(paths) - 2)


def exact_length_down_to(paths, heights):
    """The same to a fraction of a step, for a blunt cut."""
    below = np.minimum((paths[..., 1] > heights).sum(axis=0), len(paths) - 2)
    lock = np.arange(paths.shape[1])
    before, after = paths[below - 1, lock, 1], paths[below, lock, 1]
    return STEP * (below - np.clip((heights - after) / (before - after), 0, 1))


def _turn(vectors, start, end):
    """The least rotation that takes one unit vector to another, which adds no twist."""
    half = normalise(start + end)
    vectors = vectors - 2 * dot(vectors, start) * start
    return vectors - 2 * dot(vectors, half) * half


def _layer_centres(paths, lengths, count):
    # Layers crowd towards the root, where the skull bends the hair most.
    t = np.linspace(0, 1, count)[:, None]
    steps = (0.35 * t + 0.65 * t**1.7) * lengths / STEP
    before, lock = steps.astype(int), np.arange(len(lengths))
    start, end = paths[before, lock], paths[before + 1, lock]
    return start + (steps - before)[..., None] * (end - start)


def _sweep(roots, centres, width, thickness):
    """Stands each root quad up across its path and carries it to the tip."""
    tangents = normalise(np.gradient(centres, axis=0))
    across = normalise(np.cross(roots.normals, centres[1] - centres[0]))
    offsets = roots.corners - roots.centres[:, None]
    sideways = dot(offsets, across[:, None])
    outwards = dot(offsets, np.cross(roots.normals, across)[:, None])
    layers = [roots.centres[:, None] + INSET * offsets]
    tangents[0] = normalise(centres[1] - centres[0])
    for i in range(1, len(centres)):
        across = _turn(across, tangents[i - 1], tangents[i])
        t = i / (len(centres) - 1)
        layers.append(centres[i, :, None] + width(t) * sideways * across[:, None]
                      + thickness(t) * outwards * np.cross(tangents[i], across)[:, None])
    return np.array(layers)


def _clear_of_skin(layers):
    """Moves whole layers, so that no cross-section is bent, until corners and chords are clear."""
    locks = np.arange(layers.shape[1])
    for _ in range(8):
        part = layers[:, locks]
        probes = np.stack([part[1:], (part[1:] + part[:-1]) / 2])
        distance, normal = sdf.distance_and_normal(figure.obstacle, probes)
        # A millimetre or two over what is wanted: the renderer's splines stray from the chords.
        clearance = 0.0042 + 0.0063 * smoothstep(-0.05, -0.08, probes[..., 1])
        clearance[1, 0] = 0.0005
        shortfall = np.maximum(clearance - distance, 0)
        worst = shortfall.argmax(axis=-1)[..., None, None]
        at_layer, at_chord = np.take_along_axis(shortfall[..., None] * normal, worst, axis=-2)
        layers[1:, locks] += at_layer + 0.7 * at_chord
        layers[1:-1, locks] += 0.7 * at_chord[1:]
        locks = locks[shortfall.max(axis=(0, 1, 3)) > 2e-4]
        if len(locks) == 0:
            break
    return layers


def _tubes(layers):
    """One lock a root, open at the root and capped at the tip."""
    tip_cap = list(range(4 * len(layers) - 4, 4 * len(layers)))
    tubes = map(obj.tube, layers.swapaxes(0, 1))
    return obj.join([obj.Mesh(tube.vertices, tube.faces + [tip_cap]) for tube in tubes])


def extrude(roots, paths, lengths, width, thickness, layers=12):
    """Locks that follow the paths, in this many layers counting the root.

    width(t) and thickness(t) scale the root quad along and away from the head, t of the way through
    the layers.
    """
    return _tubes(_clear_of_skin(_sweep(roots, _layer_centres(paths, lengths, layers), width, thickness)))


def loft(layers):
    """Locks through corners that are already placed, shaped (layers, locks, 4, 3)."""
    layers = np.array(layers)
    centres = layers.mean(axis=2, keepdims=True)
    return _tubes(centres + INSET * (layers - centres))
