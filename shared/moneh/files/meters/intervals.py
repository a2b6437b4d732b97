"""One meter's rows as a series: the step, the clock changes, and rows that repeat."""

from dataclasses import replace

import numpy as np

from moneh.clock import stamp
from moneh.errors import InputError
from moneh.files.meters.layouts import SUPPLIER_START
from moneh.files.meters.rows import BLANK, Rows
from moneh.metering import STEPS_MINUTES
from moneh.money import kwh
from moneh.series import Series

MAX_YEARS = 15
_ROUNDING_WH = 2
_ENOUGH_TO_TELL = 8


def to_series(rows: Rows, warnings: list[str]) -> Series:
    phantom, rows = rows.pick(rows.skipped & (rows.wh > 0)), _second_autumn_hour(rows.pick(~rows.skipped))
    if not len(rows.wh):
        raise InputError(
            f"{rows.table.name}: a meter's only rows are in the hour that the clocks skip. Check its times"
        )
    minutes = _step(rows)
    start, end = int(rows.instants.min()), int(rows.instants.max()) + minutes
    if end - start > MAX_YEARS * 366 * 1440:
        raise InputError(
            f"{rows.place(int(rows.instants.argmax()))} is over {MAX_YEARS} years after "
            f"{rows.place(int(rows.instants.argmin()))}. Check both dates"
        )
    series = Series.blank(start - start % 60, end + -end % 60 + 60, minutes)
    rows = rows.pick(rows.wh != BLANK)
    totals = _half_hour_totals(rows, series) if minutes == 15 else None
    if totals is not None:
        warnings.append(f"{rows.table.name} mixes half-hour totals with quarter hours. Only the totals were counted.")
    series = totals if totals is not None else _one_value_each(rows, series, warnings)
    _fill_autumn_hour(rows, series)
    _keep_phantom_energy(phantom, series, warnings)
    _warn_of_register(rows, series, warnings)
    known = series.runs(series.known)
    return series.between(known[0][0], known[-1][1]) if known else series


def _step(rows: Rows) -> int:
    minutes = int(np.gcd.reduce(np.append(rows.instants, 60)))
    in_order = np.sort(rows.instants)
    distances = in_order[1:] - in_order[:-1]
    distances = distances[distances > 0]
    if minutes not in STEPS_MINUTES or (len(distances) >= _ENOUGH_TO_TELL and distances.min() > minutes):
        usual = int(np.median(distances)) if len(distances) else minutes
        odd = int((rows.instants % usual != 0).argmax()) if usual in STEPS_MINUTES else 0
        raise InputError(
            f"{rows.place(odd)}: the readings are not in steps of 5, 15, 30 or 60 minutes from the full hour. "
            "Correct the time or, for daily or monthly totals, use `moneh bill --kwh`"
        )
    if len(distances) and distances.min() >= 23 * 60:
        raise InputError(f"{rows.place(0)}: the readings are a day or more apart. For totals, use `moneh bill --kwh`")
    return minutes


def _second_autumn_hour(rows: Rows) -> Rows:
    """Where the repeated hour's times stand twice, move the later rows to the second hour."""
    instants = rows.instants.copy()
    backwards = len(instants) > 1 and instants[0] > instants[-1]
    for instant in sorted(set(instants[rows.repeated].tolist())):
        twins = np.flatnonzero(rows.repeated & (rows.instants == instant))[:: -1 if backwards else 1]
        # If the rows of the hour before are repeated too, this is a copy of the day and not the clocks.
        copies = max(1, int((rows.instants == instant - 60).sum()))
        if len(twins) > copies:
            per_copy = np.arange(len(twins)) % 2 == 1 if rows.wh[twins[0]] != rows.wh[twins[1]] else None
            instants[twins[per_copy] if per_copy is not None else twins[len(twins) // 2 :]] += 60
    return replace(rows, instants=instants)


def _one_value_each(rows: Rows, series: Series, warnings: list[str]) -> Series:
    slots = (rows.instants - series.start) // series.minutes
    _, first, same_slot = np.unique(slots, return_index=True, return_inverse=True)
    if (differs := rows.wh != rows.wh[first][same_slot]).any():
        later = int(differs.argmax())
        earlier = int(first[same_slot[later]])
        raise InputError(
            f"{rows.place(later)}: {kwh(int(rows.wh[later]))} kWh for {stamp(int(rows.instants[later]))}, but "
            f"{rows.place(earlier)} gives {kwh(int(rows.wh[earlier]))}. Delete the wrong row"
        )
    if len(first) < len(slots):
        repeat = int(np.setdiff1d(np.arange(len(slots)), first)[0])
        warnings.append(
            f"{rows.place(repeat)}: {len(slots) - len(first)} duplicate rows from here on were counted once."
        )
    series.values[slots], series.known[slots] = rows.wh, True
    return series


def _half_hour_totals(rows: Rows, blank: Series) -> Series | None:
    """Some suppliers stamp each half hour's total on :00 and :30, beside or in place of its first quarter."""
    largest, smallest = np.full(len(blank), BLANK), np.full(len(blank), np.iinfo(np.int64).max)
    slots = (rows.instants - blank.start) // blank.minutes
    np.maximum.at(largest, slots, rows.wh)
    np.minimum.at(smallest, slots, rows.wh)
    total, first, second = largest[::2], smallest[::2], largest[1::2]
    both = (total != BLANK) & (second != BLANK)
    paired = both & (first < total)
    adds_up = np.abs(total - first - second) <= _ROUNDING_WH
    if (largest[1::2] > smallest[1::2]).any() or not adds_up[paired].all():
        return None
    could_be_totals = (total >= second)[both].all()
    if rows.table.headings.get("start") == SUPPLIER_START:
        is_mixed = paired.any() or (
            could_be_totals and (both & (second > 0) & (total != second)).sum() >= _ENOUGH_TO_TELL
        )
    else:
        is_mixed = could_be_totals and paired.sum() >= _ENOUGH_TO_TELL
    known = (total != BLANK) & (total >= second)
    return Series(blank.start, 30, total * known, known) if is_mixed else None


def _fill_autumn_hour(rows: Rows, series: Series) -> None:
    """A file that shows the repeated hour once has put all its energy there, so the second hour is no gap."""
    first_hours = rows.instants[rows.repeated]
    for hour in sorted(set((first_hours // 60 * 60).tolist())):
        is_first = hour - 60 not in first_hours // 60 * 60
        second = series.between(hour + 60, hour + 120)
        if is_first and not second.known.any():
            second.known[:] = series.between(hour, hour + 60).known


def _keep_phantom_energy(phantom: Rows, series: Series, warnings: list[str]) -> None:
    if not len(phantom.wh):
        return
    _, distinct = np.unique(np.stack([phantom.instants, phantom.wh]), axis=1, return_index=True)
    slots = np.clip((phantom.instants[distinct] - series.start) // series.minutes, 0, len(series) - 1)
    np.add.at(series.values, slots, phantom.wh[distinct])
    series.known[slots] = True
    warnings.append(
        f"{phantom.place(0)}: {kwh(int(phantom.wh[distinct].sum()))} kWh fall in the hour that the clocks skip. "
        "They were added to the next hour."
    )


def _warn_of_register(rows: Rows, series: Series, warnings: list[str]) -> None:
    rises = np.diff(series.values[series.known])
    if len(rises) >= 3 * _ENOUGH_TO_TELL and rises.min() >= 0 and (rises > 0).mean() > 0.8:
        warnings.append(
            f"{rows.table.name}: the values only ever rise. Each must be one interval's energy, not a register."
        )
