"""A title in a script that the plots' font lacks is drawn with a font that is installed."""

import subprocess

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

from eigentau.plots.fonts import wrap
from tests.harness import EIGENTAU, environment

TITLE = "氢钟メーザー"


def write_font(path, is_truetype):
    """Each letter of the title is a triangle. Its name sorts before any other font's."""
    pen = TTGlyphPen(None) if is_truetype else T2CharStringPen(1000, None)
    pen.moveTo((0, 0))
    pen.lineTo((500, 800))
    pen.lineTo((1000, 0))
    pen.closePath()
    font, names = FontBuilder(1000, isTTF=is_truetype), [".notdef", "triangle"]
    font.setupGlyphOrder(names)
    font.setupCharacterMap(dict.fromkeys(map(ord, TITLE), "triangle"))
    if is_truetype:
        font.setupGlyf(dict.fromkeys(names, pen.glyph()))
    else:
        font.setupCFF("AAATriangles", {}, dict.fromkeys(names, pen.getCharString()), {})
    font.setupHorizontalMetrics(dict.fromkeys(names, (1000, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "AAATriangles", "psName": "AAATriangles"})
    font.setupOS2()
    font.setupPost()
    font.save(path)


@pytest.mark.parametrize("kind", ["ttf", "otf"])
def test_a_title_takes_an_installed_font(kind, tmp_path):
    (tmp_path / "fonts").mkdir()
    write_font(tmp_path / "fonts" / f"triangles.{kind}", is_truetype=kind == "ttf")
    env = environment() | {"XDG_DATA_HOME": str(tmp_path), "MPLCONFIGDIR": str(tmp_path)}
    command = [EIGENTAU, "analyze", "-", "--data-type", "phase", "--title", TITLE]
    values = "\n".join("31415926535897932384").encode()
    subprocess.run([*command, "--plot", "a.pdf"], input=values, env=env, cwd=tmp_path, check=True)
    pdf = (tmp_path / "a.pdf").read_bytes()
    assert b"AAATriangles" in pdf
    assert b"LastResort" not in pdf  # which draws a box for each letter
    assert (b"/Type3" in pdf) == (kind == "otf")


def test_a_wide_letter_takes_the_room_of_two():
    assert wrap("氢钟氢钟氢", 6) == ["氢钟氢", "钟氢"]
    assert wrap("氢 ab cd ef", 8) == ["氢 ab cd", "ef"]
