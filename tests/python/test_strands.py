from pathlib import Path

import numpy as np
import pytest
import ringlet

pytestmark = pytest.mark.filterwarnings("ignore::ringlet.RingletWarning")


@pytest.mark.parametrize("extension", ["abc", "hair", "ply", "obj", "usda", "npy", "data", "txt"])
def test_every_format_gives_the_points_back(curtain, extension):
    ringlet.write_strands(f"髪.{extension}", curtain)
    points, counts = ringlet.read_strands(Path(f"髪.{extension}"))
    assert points.dtype == np.float32
    assert counts.tolist() == [6] * 40
    assert np.array_equal(points, curtain.reshape(-1, 3))


@pytest.mark.parametrize("extension", ["abc", "ply", "usda"])
def test_attributes_come_back(curtain, extension):
    random = np.random.default_rng(1)
    written = ringlet.Strands(
        curtain.reshape(-1, 3),
        np.array([6] * 38 + [10, 2]),
        widths=random.uniform(1e-4, 2e-4, 240),
        colours=random.integers(0, 256, (240, 3)) / 255,
        per_strand={
            "group": np.repeat(["fringe", 'b"äck'], 20),
            "root_uv": random.random((40, 2)),
            "id": np.arange(40),
        },
        per_point={"wetness": random.random(240)},
    )
    ringlet.write_strands(f"hair.{extension}", written)
    read = ringlet.read(f"hair.{extension}")
    assert read.counts.tolist() == written.counts.tolist()
    assert read.per_strand["group"].tolist() == written.per_strand["group"].tolist()
    assert read.per_strand["id"].tolist() == list(range(40))
    assert read.per_strand["root_uv"] == pytest.approx(written.per_strand["root_uv"])
    assert read.per_point["wetness"] == pytest.approx(written.per_point["wetness"])
    assert read.widths == pytest.approx(written.widths)
    assert read.colours == pytest.approx(written.colours, abs=1e-5)


def test_frames_come_back(curtain):
    ringlet.write_frames("swing.abc", [curtain, curtain + 1, curtain[:3]], fps=10)
    assert np.array_equal(ringlet.read("swing.abc", time=0.1), curtain + 1)
    assert len(ringlet.read("swing.abc", time=0.2)) == 3


def test_a_failed_write_leaves_the_old_file(curtain):
    Path("swing.abc").write_text("old")
    with pytest.raises(ValueError, match=r"frames\[1\]"):
        ringlet.write_frames("swing.abc", [curtain, curtain * np.nan])
    assert Path("swing.abc").read_text() == "old"


def test_a_mesh_grows_as_the_command_grows_it(command):
    command("convert", "lock.obj", "--strands", 50, "--segments", 7, "--style", "curly", "-o", "grown.npy")
    assert np.array_equal(ringlet.grow("lock.obj", 50, segments=7, style="curly"), np.load("grown.npy"))


def test_a_card_in_memory_grows_hair_that_hangs_down_it():
    vertices = [(x, -y / 20, y * y / 400) for y in range(5) for x in (0, 0.03)]
    strands = ringlet.grow(
        (vertices, [(i, i + 1, i + 3, i + 2) for i in range(0, 8, 2)]), 30, settings={"camera.up": "y"}
    )
    assert len(strands) == 30
    assert all(strand[0, 1] > -0.02 and strand[-1, 1] < -0.1 for strand in strands)
    with pytest.raises(ValueError, match=r"faces\[0\]"):
        ringlet.grow((vertices, [(0, 1, 10)]))


@pytest.mark.parametrize("curve", ringlet.CURVES)
def test_every_curve_is_evaluated_as_the_command_does(command, curtain, curve):
    np.save("curtain.npy", curtain)
    command("convert", "curtain.npy", "--curve", curve, "--samples", 4, "-o", "samples.npy")
    assert np.array_equal(ringlet.evaluate(curtain, curve, 4), np.load("samples.npy"))


def test_the_hybrid_makes_a_circle_of_four_points_and_needs_few():
    square = ringlet.Strands(
        np.array([[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]]), np.array([4]), closed=np.array([True])
    )
    circle = ringlet.evaluate(square, samples=16)
    assert np.linalg.norm(circle.points, axis=1) == pytest.approx(np.ones(64), abs=1e-5)
    assert len(ringlet.simplify(circle, 1e-3).points) < 10 < len(ringlet.simplify(circle, 1e-3, "linear").points)


def test_wrong_curves_and_empty_strands(curtain):
    with pytest.raises(ValueError, match="hybird"):
        ringlet.evaluate(curtain, "hybird")
    with pytest.raises(ValueError, match="samples"):
        ringlet.evaluate(curtain, samples=0)
    assert list(ringlet.evaluate(np.empty((0, 4, 3)))) == []


def test_what_is_worked_round_is_a_warning(curtain):
    curtain[3, 2] = np.nan
    np.save("damaged.npy", curtain)
    with pytest.warns(ringlet.RingletWarning, match="dropped 1 of 40"):
        assert len(ringlet.read("damaged.npy")) == 39
