import io
import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import ringlet

SIZE = (64, 48)
WIDE = {"hair.width": 0.002}
FRONT = ringlet.Camera.look_at((0, 0, 0.6), (0, 0, 0), SIZE)


def depth_of(strands):
    return ringlet.render(strands, camera=FRONT, settings=WIDE)["depth"]


def test_a_preset_and_a_file_are_drawn_as_the_command_draws_them(command):
    for source, argument in (("hero", "--preset=hero"), (Path("lock.obj"), "lock.obj")):
        lone_frame = ("--accumulate", 1, "--set", "picture.temporal=false")
        command("render", argument, "--size", "64x48", "--strands", 500, *lone_frame, "-o", "command.png")
        maps = ringlet.render(source, SIZE, settings={"hair.strands": 500})
        maps.save("script.png")
        assert maps["coverage"].sum() > 5
        assert Path("script.png").read_bytes() == Path("command.png").read_bytes() == maps._repr_png_()


def test_anything_that_converts_is_accepted(curtain):
    class Tensor:
        def __array__(self, dtype=None, copy=None):
            return curtain

    padded = np.zeros((80, 6, 5), ">f8")
    padded[::2, :, 1:4] = curtain
    flat = curtain.reshape(-1, 3), [6] * 40
    expected = depth_of(curtain)
    assert expected.any()
    for form in (
        np.asfortranarray(curtain),
        padded[::2, :, 1:4],
        curtain.tolist(),
        list(curtain),
        flat,
        ringlet.Strands(*flat),
        Tensor(),
    ):
        assert np.array_equal(depth_of(form), expected)


def with_value(value):
    array = np.ones((3, 4, 3))
    array[2, 1, 0] = value
    return array


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"strands": np.ones((4, 3))}, r"strands must be shaped \(strands, points, 3\), not \(4, 3\)"),
        ({"strands": np.ones((4, 3, 2))}, "strands must be shaped"),
        ({"strands": np.ones((0, 5, 3))}, "strands is empty"),
        ({"strands": np.ones((5, 0, 3))}, "strands is empty"),
        ({"strands": []}, "strands"),
        ({"strands": with_value(np.nan)}, r"strands\[2, 1, 0\] is NaN"),
        ({"strands": with_value(1e300)}, r"strands\[2, 1, 0\] is NaN or infinite"),
        ({"strands": np.ones((2, 2, 3), complex)}, "strands must hold real numbers"),
        ({"strands": object()}, "strands"),
        ({"strands": (np.ones((5, 3)), [2, 2])}, "counts add up to 4"),
        ({"strands": (np.ones((5, 3)), [7, -2])}, "counts must each be"),
        ({"strands": ringlet.Strands(np.ones((2, 3)), np.array([2]), widths=np.ones(3))}, "widths must be shaped"),
        ({"size": (0, 5)}, "size's width"),
        ({"size": (5, 1 << 40)}, "size's height"),
        ({"size": 5}, "size must be"),
        ({"camera": np.eye(4)}, "camera must be"),
        ({"camera": ringlet.Camera.opencv(np.eye(3), np.eye(4)), "size": None}, "size is needed"),
        ({"settings": {"hair.widht": 1}}, "hair.width"),
        ({"settings": {"hair.width": float("nan")}}, "hair.width"),
        ({"settings": {"hair.width": {}}}, "hair.width"),
        ({"settings": ["hair.width"]}, "settings must be"),
        ({"time": float("nan")}, "time must be"),
        ({"accumulate": 0}, "accumulate must be"),
        ({"device": -1}, "device must be"),
    ],
)
def test_a_wrong_argument_is_named(curtain, arguments, words):
    with pytest.raises(ValueError, match=words):
        ringlet.render(**{"strands": curtain, "size": SIZE, **arguments})


@pytest.mark.parametrize(
    ("intrinsics", "pose", "words"),
    [
        (np.eye(4), np.eye(4), "K must be shaped"),
        (np.zeros((3, 3)), np.eye(4), "K must be"),
        ([[9, 1, 0], [0, 9, 0], [0, 0, 1]], np.eye(4), "K has skew"),
        (np.eye(3), np.eye(3), "world_to_camera must be shaped"),
        (np.eye(3), np.zeros((4, 4)), "world_to_camera must be a rotation"),
        (np.eye(3), np.full((4, 4), np.nan), "world_to_camera"),
    ],
)
def test_a_wrong_camera_is_named(intrinsics, pose, words):
    with pytest.raises(ValueError, match=words):
        ringlet.Camera.opencv(intrinsics, pose)


def test_faults_of_files_and_devices_are_errors(curtain):
    with pytest.raises(ringlet.Error, match="missing.hair"):
        ringlet.render("missing.hair")
    with pytest.raises(ringlet.Error, match="strands: "):
        ringlet.render(with_value(1e30), SIZE)
    with pytest.raises(ringlet.Error) as raised:
        ringlet.render(curtain, SIZE, device=99)
    assert ringlet.devices()[0].name in str(raised.value)


@pytest.mark.filterwarnings("ignore::ringlet.RingletWarning")
def test_strands_of_no_length_draw_nothing():
    for shape in ((3, 1, 3), (3, 4, 3)):
        assert not ringlet.render(np.zeros(shape), SIZE)["coverage"].any()


def test_a_changed_array_or_file_is_drawn_anew(curtain):
    before = depth_of(curtain)
    np.save("curtain.npy", curtain)
    assert np.array_equal(depth_of("curtain.npy"), before)
    depth_of(curtain)
    curtain[..., 2] -= 0.1
    assert depth_of(curtain).max() == pytest.approx(before.max() + 0.1, abs=1e-3)
    depth_of("curtain.npy")
    np.save("curtain.npy", curtain)
    assert depth_of("curtain.npy").max() == pytest.approx(before.max() + 0.1, abs=1e-3)


@pytest.mark.parametrize("more", [{}, {"hair.segments": 9}, {"scene.flip": True}])
def test_updated_points_are_drawn_and_earlier_maps_stay(curtain, more):
    settings = WIDE | more
    with ringlet.Renderer(curtain, settings) as renderer:
        first = renderer.render(camera=FRONT)
        for points in (curtain * 0.5, curtain, curtain[:7, :4]):
            renderer.update(points.reshape(-1, 3) if points is curtain else points)
            maps, fresh = renderer.render(camera=FRONT), ringlet.render(points, camera=FRONT, settings=settings)
            for name in ("depth", "tangent"):
                assert np.mean(np.abs(maps[name] - fresh[name]) > 1e-3) < 0.01
        with pytest.raises(ValueError, match="points must be shaped"):
            renderer.update(np.zeros((5, 3)))
    assert np.array_equal(first["depth"], ringlet.render(curtain, camera=FRONT, settings=settings)["depth"])
    with pytest.raises(ValueError, match="closed"):
        renderer.render()


def test_maps_can_be_pickled_and_saved(curtain):
    maps = ringlet.render(curtain, SIZE, settings=WIDE)
    maps.save("maps.npz")
    stream = io.BytesIO()
    np.savez(stream, **pickle.loads(pickle.dumps(maps)))
    stream.seek(0)
    for saved in (np.load("maps.npz"), np.load(stream)):
        assert all(np.array_equal(saved[name], maps[name]) for name in maps)


def test_threads_share_a_renderer_or_have_their_own(curtain):
    shared = ringlet.Renderer(curtain, WIDE)
    jobs = [
        lambda: shared.render(camera=FRONT)["depth"],
        lambda: ringlet.Renderer(curtain, WIDE).render(camera=FRONT)["depth"],
        lambda: depth_of(curtain),
    ]
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda job: job(), jobs * 3))
    assert all(np.array_equal(result, depth_of(curtain)) for result in results)


def test_a_worker_forked_after_drawing_says_why_it_cannot(curtain):
    depth_of(curtain)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        with pytest.raises(ringlet.DeviceError, match="spawn"):
            pool.apply_async(depth_of, [curtain]).get(60)
        assert len(pool.apply_async(ringlet.read, ["lock.obj"]).get(60)) > 0


def test_a_worker_forked_before_drawing_draws():
    script = """
import multiprocessing, ringlet
with multiprocessing.get_context("fork").Pool(1) as pool:
    print(pool.apply(ringlet.render, ["lock.obj", (32, 32)])["coverage"].any())
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True, timeout=120) == "True\n"


def test_memory_is_flat(curtain):
    def resident_after(calls):
        for call in range(calls):
            assert depth_of(curtain * (1 + call / 1000)).any()
        return int(Path("/proc/self/statm").read_text().split()[1]) * 4096

    start = resident_after(100)
    assert resident_after(300) - start < 8e6  # the maps of these calls come to 40 MB
