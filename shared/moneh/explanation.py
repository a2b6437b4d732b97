"""What lies under a statement's line."""

import re
from decimal import Decimal
from typing import Annotated

from pydantic import BeforeValidator, Field, Strict

from moneh.statement import Correction, Line, Number, Record


def _as_number(cell: object) -> object:
    return (
        Decimal(cell)
        if isinstance(cell, int) or (isinstance(cell, str) and re.fullmatch(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?", cell))
        else cell
    )


Cell = Annotated[Annotated[Number, Strict()] | str | None, BeforeValidator(_as_number)]
"""In JSON a number is a decimal string, so text that is one reads back as a number."""


class Explanation(Record):
    """The arithmetic in words, and a table of the intervals or parts that the line adds up."""

    steps: tuple[str, ...] = ()
    columns: tuple[str, ...] = Field((), description="In snake case, each ending with its unit: `import_kwh`")
    rows: tuple[tuple[Cell, ...], ...] = ()


class ExplainedLine(Explanation):
    line: Line
    warnings: tuple[str, ...] = ()


def explain_plainly(line: Line, detail: Explanation | None, warnings: tuple[str, ...] = ()) -> ExplainedLine:
    """What every line says of itself, followed by any detail that its service has."""
    own = f"{line.quantity:f} {line.unit} at {line.rate:f} {line.rate_unit}, {line.span}: {line.amount} NIS"
    detail = detail or Explanation()
    return ExplainedLine(
        line=line, steps=(own, *detail.steps), columns=detail.columns, rows=detail.rows, warnings=warnings
    )


def explain_correction(correction: Correction) -> Explanation:
    def figures(line: Line | None) -> tuple[Cell, ...]:
        return (line.quantity, line.rate, line.amount) if line else (None, None, None)

    return Explanation(
        steps=(f"Each changed line of {correction.period}. VAT on the difference is {correction.vat_percent}%",),
        columns=(
            *("line", "quantity_before", "rate_before", "before_nis"),
            *("quantity_after", "rate_after", "after_nis", "difference_nis"),
        ),
        rows=tuple(
            (change.line.description, *figures(change.before), *figures(change.after), change.difference)
            for change in correction.changes
        ),
    )
