"""Letters that the plots' font lacks, such as Chinese or Japanese, come from an installed font."""

import textwrap
from contextlib import suppress
from functools import cache, lru_cache
from unicodedata import east_asian_width

from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, FontProperties
from matplotlib.text import Text

_MOST_FONTS = 3  # besides its own, for one text


def add_fallbacks(figure: Figure) -> None:
    for text in figure.findobj(Text):
        if not text.get_text().isascii():
            own = font_manager.findfont(text.get_fontproperties())
            letters = frozenset(filter(str.isprintable, text.get_text()))
            if missing := letters - _among(letters, own):
                text.set_fontfamily([*text.get_fontfamily(), *_families_with(missing)])


def wrap(text: str, latin_letters: int) -> list[str]:
    """A Chinese or Japanese letter takes the room of two."""
    padded = "".join("\0" * (east_asian_width(letter) in "WF") + letter for letter in text)
    return [line.replace("\0", "") for line in textwrap.wrap(padded, latin_letters)]


def are_truetype(figure: Figure) -> bool:
    """matplotlib embeds any font in a PDF as if it were, which a strict viewer would reject."""
    families = {name for text in figure.findobj(Text) for name in text.get_fontfamily()[1:]}
    paths = (font_manager.findfont(FontProperties(family=[name])) for name in families)
    tables = (font_manager.get_font(path).get_sfnt_table("maxp") for path in paths)
    return all(table and table["version"] == (1, 0) for table in tables)  # 0.5 is PostScript's


def _among(letters: frozenset[str], path: str) -> frozenset[str]:
    """Those that the font at `path` can draw."""
    with suppress(OSError, RuntimeError):  # it was removed, or cannot be read
        font = font_manager.get_font(path)
        return frozenset(letter for letter in letters if font.get_char_index(ord(letter)))
    return frozenset()


@lru_cache(maxsize=64)
def _families_with(letters: frozenset[str]) -> list[str]:
    """The one with most of the letters comes first, so that a title keeps to one style."""
    drawn = {font.name: _among(letters, font.fname) for font in _installed()}
    families: list[str] = []
    while len(families) < _MOST_FONTS and any(letters & each for each in drawn.values()):
        families.append(max(drawn, key=lambda name: len(drawn[name] & letters)))
        letters -= drawn[families[-1]]
    return families


@cache
def _installed() -> list[FontEntry]:
    """Upright fonts, those without serifs first. matplotlib's own list may be older than they."""
    manager = font_manager.fontManager
    for path in sorted(set(font_manager.findSystemFonts()) - {f.fname for f in manager.ttflist}):
        with suppress(OSError, RuntimeError, ValueError):  # such as a font of bitmaps
            manager.addfont(path)
    # The "Last Resort" font has every letter, as a box.
    usable = (f for f in manager.ttflist if f.style == "normal" and "Last Resort" not in f.name)
    return sorted(usable, key=lambda font: ("Serif" in font.name, font.name, font.fname))
