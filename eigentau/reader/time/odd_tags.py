"""Rows whose time tags cannot stand as they are: end markers, strays and repeats."""

from dataclasses import replace

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.errors import InputError
from eigentau.reader.options import ReadOptions
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.time.spacing import SLIGHT_JITTER
from eigentau.reader.time.tag_unit import ERAS

_FAR_STEPS = 10  # a tag this many usual steps out of place is no jitter
_ODD_SHARE = 0.01  # more rows than this, or than two, are not odd
_FEWEST_FOR_A_BULK = 12
_FAR_SPANS = 1.2
_HOUR_S = 3600
EVEN_ANYWAY = "none, with tau0_s, if the samples are evenly spaced and none is missing"


def without_markers(rows: Rows, tags: Floats, remarks: Remarks) -> Rows:
    """Leave out the few rows whose tags are nothing like the rest, as an MJD of 99999 is."""
    if tags.size < 4:
        return rows
    odd = _of_another_era(tags)
    if not odd.any():
        odd = _lone_ends(tags)
    if not odd.any():
        return rows
    remarks.warnings.append(
        f"{odd.sum()} row(s) whose time tag is far from all the others, as an end marker's is, "
        f"were left out, the first at {rows.cite(odd.argmax())}."
    )
    return rows[~odd]


def _of_another_era(tags: Floats) -> Bools:
    typical = float(np.median(tags[:: 1 + tags.size // 1000]))
    low, high = next(((a, b) for a, b in ERAS if a < typical < b), (-np.inf, np.inf))
    odd: Bools = (tags <= low) | (tags >= high)
    if not 0 < np.count_nonzero(odd) <= min(max(2, _ODD_SHARE * tags.size), tags.size - 3):
        return np.zeros_like(odd)
    bulk = tags[~odd]
    reach = _FAR_STEPS * float(np.median(np.abs(np.diff(bulk[:1000]))))
    odd &= (tags < bulk.min() - reach) | (tags > bulk.max() + reach)
    return odd


def _lone_ends(tags: Floats) -> Bools:
    """An end further from the rest than they span is in no term, yet would tilt the spacing."""
    odd = np.zeros(tags.size, np.bool_)
    if tags.size >= _FEWEST_FOR_A_BULK and (span := tags[-2] - tags[1]) > 0:
        odd[0] = abs(tags[1] - tags[0]) > _FAR_SPANS * span
        odd[-1] = abs(tags[-1] - tags[-2]) > _FAR_SPANS * span
    return odd


def without_interlopers(
    rows: Rows, times: Floats, options: ReadOptions, remarks: Remarks
) -> tuple[Rows, Floats]:
    """Leave out the odd row that lies between two which are one usual step apart."""
    steps = np.diff(times)
    usual = float(np.median(steps[:1000]))
    if steps.min() > usual / 2 or times.size < _FEWEST_FOR_A_BULK:
        return rows, times
    extra = np.zeros(times.size, np.bool_)
    extra[1:-1] = np.abs(steps[:-1] + steps[1:] - usual) < SLIGHT_JITTER * usual
    is_rare = 0 < np.count_nonzero(extra) <= max(1, _ODD_SHARE * times.size)
    if not is_rare or np.diff(times[~extra]).min() < (1 - SLIGHT_JITTER) * usual:
        return rows, times
    if options.bad_rows == "refuse":
        cause = "the row lies between two that are one step apart"
        remarks.doubt(rows.refusal(extra.argmax(), "bad_rows", cause, "skip, to leave it out"))
    remarks.warnings.append(
        f"{extra.sum()} row(s) between the steps of the others were left out, the first at "
        f"{rows.cite(extra.argmax())}."
    )
    return rows[~extra], times[~extra]


def in_order(
    rows: Rows, times: Floats, options: ReadOptions, remarks: Remarks, *, are_dates: bool
) -> tuple[Rows, Floats]:
    """One row for each time, and the times rising."""
    if np.diff(times).min() > 0:
        return rows, times
    strays = _strays(times)
    if strays.any():
        if options.bad_rows == "refuse":
            cause = "the time tag is far from those on both sides of it"
            allowed = "gap, to take such rows as missing samples"
            remarks.doubt(rows.refusal(strays.argmax(), "bad_rows", cause, allowed))
        remarks.warnings.append(
            f"{strays.sum()} row(s) with a time tag far from its neighbours were taken as gaps, "
            f"the first at {rows.cite(strays.argmax())}."
        )
        rows, times = rows[~strays], times[~strays]

    _, firsts, groups = np.unique(times, return_index=True, return_inverse=True)
    if (np.diff(firsts) < 0).any():
        kept = np.sort(firsts)
        row = int(kept[1:][np.diff(times[kept]) < 0][0])
        raise _going_back(rows, times, row, are_dates)
    if firsts.size == times.size:
        return rows, times
    return _merged(rows, times, firsts, groups, options, remarks, are_dates), times[firsts]


def _strays(times: Floats) -> Bools:
    before, here, after = times[:-2], times[1:-1], times[2:]
    strays = np.zeros(times.size, np.bool_)
    reach = _FAR_STEPS * (after - before)
    strays[1:-1] = (reach > 0) & ((here < before - reach) | (here > after + reach))
    # A tag that another row has too is a repeat.
    strays[strays] = ~np.isin(times[strays], times[~strays])
    return strays


def _merged(
    rows: Rows,
    times: Floats,
    firsts: Ints,
    groups: Ints,
    options: ReadOptions,
    remarks: Remarks,
    are_dates: bool,
) -> Rows:
    values, originals = rows.values, rows.values[firsts[groups]]
    is_repeat = firsts[groups] != np.arange(times.size)
    is_same = (values.high == originals.high) & (values.low == originals.low)
    differs = is_repeat & ~is_same & ~(np.isnan(values.high) & np.isnan(originals.high))
    if not differs.any():
        remarks.warnings.append(
            f"{is_repeat.sum()} row(s) that repeat an earlier one exactly were dropped, the first "
            f"at {rows.cite(is_repeat.argmax())}."
        )
        return rows[firsts]

    rule = (
        "mean" if options.repeats == "refuse" and options.uneven == "average" else options.repeats
    )
    if rule == "refuse":
        row = int(differs.argmax())
        if times[row] < times[row - 1] and (groups[row] == 0 or _is_an_hour(times, row, are_dates)):
            raise _going_back(rows, times, row, are_dates)
        if 3 * np.count_nonzero(is_repeat) > times.size:
            cause = "the time repeats all through the file, with different values"
            allowed = (
                f"{EVEN_ANYWAY} and the tags are only coarse; or set repeats to mean; "
                "but if the rows are of several sources, choose one with channel"
            )
            raise rows.refusal(row, "time_column", cause, allowed)
        cause = "the time repeats with a different value"
        remarks.doubt(rows.refusal(row, "repeats", cause, "first, last or mean"))
    remarks.warnings.append(
        f"{is_repeat.sum()} row(s) repeat a time, {differs.sum()} of them with a different value, "
        f"the first at {rows.cite(differs.argmax())}. The {rule} value was kept."
    )
    if rule == "mean":
        return replace(rows[firsts], values=values.means(groups, firsts.size))
    if rule == "last":
        return rows[times.size - 1 - np.unique(groups[::-1], return_index=True)[1]]
    return rows[firsts]


def _is_an_hour(times: Floats, row: int, are_dates: bool) -> bool:
    step = float(np.median(np.diff(times)))
    return are_dates and abs(times[row - 1] + step - times[row] - _HOUR_S) < step / 2 < _HOUR_S


def _going_back(rows: Rows, times: Floats, row: int, are_dates: bool) -> InputError:
    if _is_an_hour(times, row, are_dates):
        cause = "the time goes back one hour, as it does when summer time ends"
        return rows.refusal(row, "time_column", cause, f"tags in UTC; or {EVEN_ANYWAY}")
    allowed = f"tags that rise, in one record; or, if the rows are in order, {EVEN_ANYWAY}"
    return rows.refusal(row, "time_column", "the time goes back", allowed)
