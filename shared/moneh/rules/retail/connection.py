"""The size of a low-voltage connection, as phases and amperes."""

import re
from decimal import Decimal
from typing import NamedTuple, Self

from moneh.errors import InputError, shorten
from moneh.money import rounded

KV_PER_PHASE = Decimal("0.23094")  # 400 V between phases, over the square root of three


class Connection(NamedTuple):
    phases: int
    amps: int

    @classmethod
    def parse(cls, text: str) -> Self:
        match = re.fullmatch(r"\s*([13])\s*[xX×*]\s*([1-9][0-9]{0,3})\s*[aA]?\s*", text)
        if not match:
            raise InputError(f"'{shorten(text)}' is not a connection. Write phases x amperes, like 3x25 or 1x40")
        return cls(int(match[1]), int(match[2]))

    def __str__(self) -> str:
        return f"{self.phases}x{self.amps}"

    @property
    def kva(self) -> Decimal:
        return rounded(self.phases * self.amps * KV_PER_PHASE, 2)
