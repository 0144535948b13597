"""Strands whose pixels are known."""

import json
from pathlib import Path

import numpy as np
import OpenEXR
import pytest
import ringlet

SIZE = (160, 120)
K = np.array([[200.0, 0, 71.25], [0, 170, 66.5], [0, 0, 1]])
QUATERNION = np.array([0.8, 0.2, -0.4, 0.4])  # w, x, y, z


def pose():
    w, v = QUATERNION[0], QUATERNION[1:]
    cross = np.cross(np.eye(3), v)
    matrix = np.eye(4)
    matrix[:3] = np.column_stack([np.eye(3) + 2 * w * cross + 2 * cross @ cross, [0.3, -0.2, 1.5]])
    return matrix


CAMERA = ringlet.Camera.opencv(K, pose())


def unproject(column, row, depth):
    """By OpenCV's formula, in which the centre of the first pixel is (0, 0)."""
    seen = depth * np.linalg.inv(K) @ [column, row, 1]
    return (np.linalg.inv(pose()) @ [*seen, 1])[:3]


def line(start, end, points=5):
    return np.linspace(unproject(*start), unproject(*end), points)


def draw(strands, width=0.004, **settings):
    return ringlet.render(strands, SIZE, CAMERA, {"hair.width": width, **settings})


def test_shapes_types_and_the_empty_pixel():
    maps = draw([line((20, 20, 2), (20, 90, 2))])
    assert {name: (array.shape[2:], array.dtype.name) for name, array in maps.items()} == {
        "colour": ((4,), "float32"),
        "coverage": ((), "float32"),
        "depth": ((), "float32"),
        "tangent": ((3,), "float32"),
        "orientation": ((), "float32"),
        "strand": ((), "int32"),
    }
    for name, array in maps.items():
        assert array.shape[:2] == (120, 160)
        assert np.all(array[5, 150] == (-1 if name == "strand" else 0))


@pytest.mark.parametrize(
    ("step", "angle"), [((0, 1), 0), ((1, 1), 45), ((1, 0), 90), ((-1, 1), 135), ((0, -1), 0), ((-1, -1), 45)]
)
def test_orientation_and_tangent(step, angle):
    strand = line((80 - 30 * step[0], 60 - 30 * step[1], 2), (80 + 30 * step[0], 60 + 30 * step[1], 2.5))
    maps = draw([strand])
    seen = maps["strand"] == 0
    assert seen[60, 80]
    assert maps["orientation"].max() < 180
    assert np.abs((maps["orientation"][seen] - angle + 90) % 180 - 90).max() < 0.05
    direction = (strand[-1] - strand[0]) / np.linalg.norm(strand[-1] - strand[0])
    assert np.abs(maps["tangent"][seen] - direction).max() < 1e-3


def test_depth_is_exact_and_follows_perspective():
    far = line((10, 100, 900), (150, 100, 900))
    maps = draw([line((20, 30, 1), (140, 30, 3)), far])
    columns = np.arange(22, 139)
    assert maps["depth"][30, columns] == pytest.approx(1 / np.interp(columns, [20, 140], [1, 1 / 3]), rel=1e-4)
    assert maps["depth"][100, 80] == pytest.approx(900, rel=1e-5)


def test_the_nearer_of_two_close_strands_wins():
    for order in (1, -1):
        maps = draw(
            [line((20, 60, 2), (140, 60, 2)), line((80, 10, 2.0001), (80, 110, 2.0001))][::order]
            + [line((5, 5, 50), (9, 5, 50))]
        )
        assert maps["strand"][60, 80] == (0 if order == 1 else 1)
        assert maps["orientation"][60, 80] == pytest.approx(90, abs=0.05)


@pytest.mark.parametrize("pixels", [0.2, 1, 6])
def test_coverage_is_the_strands_area(pixels):
    maps = draw([line((20, 50.3, 2), (140, 50.3, 2))], width=pixels * 2 / K[1, 1])
    assert maps["coverage"][:, 30:130].sum(0) == pytest.approx(pixels, rel=0.06, abs=0.02)


def test_a_solid_hides_hair_and_has_depth_but_no_coverage():
    corners = [unproject(*corner, 1.5) for corner in [(60, 20), (100, 20), (100, 100), (60, 100)]]
    Path("wall.obj").write_text("".join(f"v {x} {y} {z}\n" for x, y, z in corners) + "f 1 2 3 4\n")
    maps = draw([line((20, 60, 2), (140, 60, 2)), line((20, 40, 1), (140, 40, 1))], **{"scene.heads": ["wall.obj"]})
    assert [maps["strand"][60, 40], maps["strand"][60, 80], maps["strand"][40, 80]] == [0, -1, 1]
    assert maps["depth"][60, 80] == pytest.approx(1.5, rel=1e-4)
    assert (maps["coverage"][60, 80], maps["colour"][60, 80, 3]) == (0, 1)
    assert not maps["tangent"][60, 80].any()


def test_grown_strands_are_numbered_as_they_are_written():
    settings = {"hair.strands": 30, "hair.segments": 6, "hair.curve": "linear", "style.name": "wavy"}
    points = np.asarray(ringlet.read("lock.obj", settings=settings))
    middle, size = points.mean((0, 1)), np.ptp(points, axis=(0, 1)).max()
    camera = ringlet.Camera.look_at(middle + [size, size, 2 * size], middle, (200, 200))
    settings["hair.width"] = size / 1000
    grown = ringlet.render("lock.obj", camera=camera, settings=settings)["strand"]
    stored = ringlet.render(points, camera=camera, settings={"hair.width": size / 1000, "hair.curve": "linear"})[
        "strand"
    ]
    assert len(np.unique(grown)) == 31
    assert np.mean(grown[stored >= 0] == stored[stored >= 0]) > 0.98


def write_colmap():
    Path("model").mkdir()
    Path("model/cameras.txt").write_text(f"7 PINHOLE 160 120 200 170 {K[0, 2] + 0.5} {K[1, 2] + 0.5}\n")
    numbers = " ".join(map(str, [*QUATERNION, *pose()[:3, 3]]))
    Path("model/images.txt").write_text(f"# comment\n1 {numbers} 7 a photo.jpg\n\n")
    return "model"


def write_nerf(**more):
    frame = {"file_path": "a photo.jpg", "transform_matrix": (np.linalg.inv(pose()) * [1, -1, -1, 1]).tolist()}
    lens = {"fl_x": 200, "fl_y": 170, "cx": K[0, 2] + 0.5, "cy": K[1, 2] + 0.5, "w": 160, "h": 120}
    Path("transforms.json").write_text(json.dumps({**lens, **more, "frames": [frame]}))
    return "transforms.json"


def assert_cross_is_at(maps, column, row):
    for weights in (maps["coverage"], maps["colour"][..., 3]):
        assert np.average(np.arange(160), weights=weights[10:25].sum(0)) == pytest.approx(column, abs=0.1)
        assert np.average(np.arange(120), weights=weights[:, 10:40].sum(1)) == pytest.approx(row, abs=0.1)


def cross(column, row):
    return np.array([line((column, 5, 2), (column, 115, 2)), line((5, row, 2), (155, row, 2))])


@pytest.mark.parametrize("width", [0.004, 0.03])
@pytest.mark.parametrize("place", [(131.3, 97.8), (50.5, 40.1)])
def test_each_convention_puts_a_point_where_its_formula_does(place, width):
    corner = K + [[0, 0, 0.5], [0, 0, 0.5], [0, 0, 0]]
    cameras = [
        CAMERA,
        ringlet.Camera.colmap(corner, pose()[:3]),
        ringlet.Camera.nerf(corner, np.linalg.inv(pose()) * [1, -1, -1, 1]),
        *ringlet.read_cameras(write_colmap()),
        *ringlet.read_cameras(write_nerf()),
    ]
    for camera in cameras:
        assert camera.project(unproject(*place, 2)) == pytest.approx(place, abs=1e-3)
        maps = ringlet.render(cross(*place), SIZE, camera, {"hair.width": width}, accumulate=ringlet.CONVERGED)
        assert_cross_is_at(maps, *place)


@pytest.mark.parametrize("write", [write_colmap, write_nerf])
def test_the_command_draws_the_same_maps(command, write):
    np.save("cross.npy", cross(131.3, 97.8))
    for name in ("view_%04d.npz", "view_%04d.exr"):
        command(
            "render",
            "cross.npy",
            "--camera",
            write() if name.endswith("npz") else next(Path().glob("[mt]*")),
            "--width",
            0.02,
            "-o",
            name,
        )
    maps = np.load("view_0000.npz")
    assert_cross_is_at(maps, 131.3, 97.8)
    ours = ringlet.render("cross.npy", SIZE, CAMERA, {"hair.width": 0.02}, accumulate=ringlet.CONVERGED)
    for name, array in ours.items():
        assert maps[name].dtype == array.dtype
        assert np.mean(np.abs(maps[name] - array) > 0.01) < 0.002, name
    channels = OpenEXR.File("view_0000.exr", separate_channels=True).channels()
    assert np.array_equal(np.stack([channels[name].pixels for name in "RGBA"], -1), maps["colour"])
    for name in ("coverage", "depth", "orientation", "strand"):
        assert np.array_equal(channels[name].pixels, maps[name])


def test_distortion_gives_a_warning():
    with pytest.warns(ringlet.RingletWarning, match=r"transforms.json: lens distortion \(k1\)"):
        assert ringlet.read_cameras(write_nerf(k1=0.1))[0].name == "a photo.jpg"


def test_a_camera_with_a_size_shows_the_same_view_at_another():
    maps = ringlet.render(cross(131.3, 97.8), (320, 240), ringlet.Camera.opencv(K, pose(), SIZE), {"hair.width": 0.02})
    assert np.average(np.arange(320), weights=maps["coverage"][20:50].sum(0)) == pytest.approx(2 * 131.8 - 0.5, abs=0.1)
