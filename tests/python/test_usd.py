import json
import subprocess
from pathlib import Path

import numpy as np
import pytest
import ringlet
from pxr import Usd, UsdGeom, UsdUtils

pytestmark = pytest.mark.filterwarnings("ignore::ringlet.RingletWarning")

ZIGZAG = "int[] curveVertexCounts = [4]\n point3f[] points = [(0, 0, 0), (1, 6, 0), (2, 0, 0), (3, 6, 0)]"


def stage(text, header=""):
    Path("stage.usda").write_text(f"#usda 1.0\n(\n{header}\n)\n{text}\n")
    return "stage.usda"


def curves(*lines, name="hair"):
    return "\n".join([f'def BasisCurves "{name}" {{', *lines, "}"])


def test_transforms_widths_and_indexed_primvars_in_every_container():
    hair = curves(
        'uniform token type = "linear"',
        "int[] curveVertexCounts = [2, 2]",
        "point3f[] points = [(1, 0, 0), (1, 1, 0), (2, 0, 0), (2, 1, 0)]",
        'float[] widths = [0.01, 0.02] (interpolation = "uniform")',
        'color3f[] primvars:displayColor = [(1, 0, 0), (0, 0.2140, 0)] (interpolation = "uniform")',
        "int[] primvars:displayColor:indices = [1, 0]",
        'texCoord2f[] primvars:st = [(0.25, 0.5), (0.75, 1)] (interpolation = "uniform")',
    )
    placed = f"""def Xform "head" {{
        double3 xformOp:translate = (0, 0, 5)
        float xformOp:rotateZ = 90
        float3 xformOp:scale = (2, 2, 2)
        uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:rotateZ", "xformOp:scale"]
        {hair}
        {curves(ZIGZAG, 'token visibility = "invisible"', name="hidden")}
    }}"""
    opened = Usd.Stage.Open(stage(placed, 'upAxis = "Z"'))
    for name in ("stage.usdc", "stage.usd"):
        opened.GetRootLayer().Export(name)
    UsdUtils.CreateNewUsdzPackage("stage.usdc", "stage.usdz")
    for extension in ("usda", "usdc", "usd", "usdz"):
        read = ringlet.read(f"stage.{extension}")
        assert read.points == pytest.approx(np.array([[0, 2, 5], [-2, 2, 5], [0, 4, 5], [-2, 4, 5]]), abs=1e-6)
        assert read.widths == pytest.approx([0.02, 0.02, 0.04, 0.04])
        assert read.colours[::2] == pytest.approx(np.array([[0, 0.5, 0], [1, 0, 0]]), abs=1e-3)
        assert read.per_strand["root_uv"].tolist() == [[0.25, 0.5], [0.75, 1]]
        assert (read.curve, read.up, read.metres_per_unit) == ("linear", (0, 0, 1), pytest.approx(0.01))


@pytest.mark.parametrize(
    ("basis", "wrap", "first", "middle", "last"),
    [
        ("bezier", "nonperiodic", (0, 0), (1.5, 3), (3, 6)),
        ("bspline", "nonperiodic", (1, 4), (1.5, 3), (2, 2)),
        ("bspline", "pinned", (0, 0), (1, 4), (3, 6)),
        ("catmullRom", "nonperiodic", (1, 6), (1.5, 3), (2, 0)),
        ("catmullRom", "pinned", (0, 0), (1, 6), (3, 6)),
    ],
)
def test_bases_and_their_ends(command, basis, wrap, first, middle, last):
    name = stage(curves(ZIGZAG, f'uniform token basis = "{basis}"', f'uniform token wrap = "{wrap}"'))
    command("convert", name, "--samples", 4, "-o", "curve.npy")
    points = np.load("curve.npy")[0, :, :2]
    assert points[[0, -1]] == pytest.approx(np.array([first, last]), abs=1e-4)
    assert np.linalg.norm(points - middle, axis=1).min() < 0.02


def test_time_samples_whose_counts_change(command):
    name = stage(
        curves(
            'uniform token type = "linear"',
            "int[] curveVertexCounts.timeSamples = {10: [2], 30: [2, 2]}",
            "point3f[] points.timeSamples = {10: [(0, 0, 0), (0, 1, 0)], 20: [(4, 0, 0), (4, 1, 0)],"
            " 30: [(0, 0, 0), (0, 1, 0), (1, 0, 0), (1, 1, 0)]}",
        ),
        "timeCodesPerSecond = 10",
    )
    assert json.loads(command("info", name, "--json").stdout)["duration"] == 2
    assert ringlet.read(name, time=0.5).points[:, 0].tolist() == [2, 2]
    assert len(ringlet.read(name, time=2)) == 2


def test_instances_and_a_head():
    copies = f"""def PointInstancer "copies" {{
        rel prototypes = </copies/hair>
        int[] protoIndices = [0, 0]
        point3f[] positions = [(10, 0, 0), (20, 0, 0)]
        {curves(ZIGZAG, 'uniform token type = "linear"')}
    }}
    def Mesh "Head" {{
        int[] faceVertexCounts = [3, 3, 3, 3]
        int[] faceVertexIndices = [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]
        point3f[] points = [(14, 0, 0), (18, 0, 0), (14, 4, 0), (14, 0, 4)]
    }}"""
    assert [strand[0, 0] for strand in ringlet.read(stage(copies))] == [10, 20]
    maps = ringlet.render("stage.usda", (64, 64))
    assert np.sum((maps["depth"] > 0) & (maps["strand"] < 0)) > 20


def test_faults_name_the_file():
    with pytest.raises(ringlet.Error, match="stage.usda: USD cannot open it"):
        ringlet.read(stage("def BasisCurves {"))
    with pytest.raises(ringlet.Error, match="stage.usda: /hair: the counts disagree"):
        ringlet.read(stage(curves(ZIGZAG.replace("[4]", "[7]"), name="hair")))


def test_the_compiled_program_names_the_extra():
    done = subprocess.run(["ringlet", "info", stage(curves(ZIGZAG))], capture_output=True, text=True, check=False)
    assert done.returncode == 1
    assert "ringlet[usd]" in done.stderr


def test_other_peoples_stages_have_the_counts_that_usd_gives(shared):
    paths = sorted((shared / "usd").glob("*.usd*"))
    assert paths
    for path in paths:
        opened = Usd.Stage.Open(str(path))
        every = [UsdGeom.Curves(prim) for prim in opened.Traverse() if prim.IsA(UsdGeom.Curves)]
        expected = sum(len(each.GetCurveVertexCountsAttr().Get(Usd.TimeCode.EarliestTime())) for each in every)
        assert len(ringlet.read(path)) == expected, path
