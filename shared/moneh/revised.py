"""A series in which each interval keeps the value of its highest revision, whatever order they arrive in."""

import struct
from dataclasses import dataclass
from typing import Self

import numpy as np

from moneh.clock import Span, stamp
from moneh.errors import ConflictError
from moneh.series import Integers, Series

ABSENT = -1
_HEADER = struct.Struct("<qBIBB")  # start, minutes, intervals, bytes per value, bytes per revision


@dataclass(frozen=True, slots=True, eq=False)
class RevisedSeries:
    start: int
    minutes: int
    values: Integers
    revisions: Integers

    @classmethod
    def blank(cls, span: Span, minutes: int) -> Self:
        count = (span.end - span.start) // minutes
        return cls(span.start, minutes, np.zeros(count, np.int64), np.full(count, ABSENT, np.int64))

    @property
    def series(self) -> Series:
        return Series(self.start, self.minutes, self.values, self.revisions != ABSENT)

    def revised(self, update: Series, revision: int, fact: str) -> "RevisedSeries":
        """This series with what an update, in the same steps, says of it. `fact` names the values in a conflict."""
        start, end = max(self.start, update.start), min(self.start + len(self.values) * self.minutes, update.end)
        if start >= end:
            return self
        update = update.between(start, end)
        window = slice((start - self.start) // self.minutes, (end - self.start) // self.minutes)
        clashes = update.known & (self.revisions[window] == revision) & (self.values[window] != update.values)
        if clashes.any():
            raise ConflictError(f"{fact} at {stamp(start + int(clashes.argmax()) * self.minutes)}", revision)
        wins = update.known & (self.revisions[window] < revision)
        values, revisions = self.values.copy(), self.revisions.copy()
        values[window][wins] = update.values[wins]
        revisions[window][wins] = revision
        return RevisedSeries(self.start, self.minutes, values, revisions)

    def by_revision(self) -> dict[int, Series]:
        """The updates that would build this series again."""
        masks = {revision: self.revisions == revision for revision in np.unique(self.revisions).tolist()}
        masks.pop(ABSENT, None)
        return {
            revision: Series(self.start, self.minutes, self.values * mask, mask) for revision, mask in masks.items()
        }

    def pack(self) -> bytes:
        """The series in the narrowest integers that hold it: three bytes an interval for a household."""
        values, revisions = _narrowest(self.values), _narrowest(self.revisions)
        header = _HEADER.pack(self.start, self.minutes, len(values), values.itemsize, revisions.itemsize)
        return header + values.tobytes() + revisions.tobytes()

    @classmethod
    def unpack(cls, data: bytes) -> Self:
        return cls.unpack_all(data)[0]

    @classmethod
    def unpack_all(cls, data: bytes) -> list[Self]:
        """Each of several packed series that stand one after another."""
        found, at = [], 0
        while at < len(data):
            start, minutes, count, *widths = _HEADER.unpack_from(data, at)
            at += _HEADER.size
            arrays = []
            for width in widths:
                arrays.append(np.frombuffer(data, f"<i{width}", count, at).astype(np.int64))
                at += count * width
            found.append(cls(start, minutes, *arrays))
        return found


def _narrowest(values: Integers) -> Integers:
    largest = max(int(values.max()), -int(values.min()))
    return values.astype(next(f"<i{width}" for width in (1, 2, 4, 8) if largest < 1 << (8 * width - 1)))
