"""What a file of arrays states about one record: the nearest setting counts, and no other's."""

import re
from dataclasses import replace

from eigentau.reader.containers.selection import UNIT_KEYS, Array, Settings, folders_of
from eigentau.reader.remarks import Remarks
from eigentau.reader.table.statements import Statements, read_statements
from eigentau.reader.units.names import unit_of

_PER_SECOND = re.compile(r"(1|sa?|samples?) ?/ ?s(ec(ond)?)?|sps|s\^?-1", re.IGNORECASE)


def statements_about(record: Array, settings: list[Settings], width: int) -> Statements:
    """From its own attributes outwards: at each step a group, then the groups that serve it."""
    own = {key: text for key, text in record.attributes.items() if key not in UNIT_KEYS}
    levels = [[own]]
    for folder in folders_of(record.path):
        levels.append([each.said for each in settings if each.folder == folder])
        levels.append([each.said for each in settings if each.scope == folder != each.folder])
    merged = {key: text for level in levels[::-1] for said in level for key, text in said.items()}
    stated = _read(merged, width)
    for level in levels:
        if spacings := {spacing for said in level if any(spacing := _spacing(said))}:
            tau0_s, likely_s, loose = spacings.pop()
            if spacings:
                tau0_s, likely_s, loose = None, None, "several spacings"
            return replace(stated, tau0_s=tau0_s, likely_tau0_s=likely_s, loose_spacing=loose)
    return stated


def warn_of_other_spacing(settings: list[Settings], remarks: Remarks) -> None:
    """For a record that has no spacing of its own."""
    if other := next((each for each in settings if any(_spacing(each.said))), None):
        remarks.warnings.append(
            f"The spacing in {other.folder[:60]} is another record's, and was not used. "
            "If it holds for this one too, set tau0_s."
        )


def _spacing(said: dict[str, str]) -> tuple[float | None, float | None, str]:
    """As stated, as likely, or as only mentioned: a number in an unknown unit is no more."""
    stated = _read(said, 1)
    if stated.tau0_s or stated.likely_tau0_s or stated.loose_spacing:
        return stated.tau0_s, stated.likely_tau0_s, stated.loose_spacing
    bare = read_statements([f"{key}: {text}" for key, text in said.items()], 1)
    return None, None, "a spacing in an unknown unit" if bare.tau0_s or bare.likely_tau0_s else ""


def _read(said: dict[str, str], width: int) -> Statements:
    """A setting such as `tau0` takes its unit from `tau0_unit`, unless its own name has one."""
    lines = dict(said)
    for key in said:
        for unit in [lines.pop(f"{key}_{word}", "") for word in UNIT_KEYS]:
            if unit and key in lines and not ("_" in key and unit_of(key)):
                lines[key] = f"{said[key]} {'Hz' if _PER_SECOND.fullmatch(unit) else unit}"
    return read_statements([f"{key}: {text}" for key, text in lines.items()], width)
