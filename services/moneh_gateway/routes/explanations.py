"""What lies under a line."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Query

from moneh.errors import shorten
from moneh.events.fields import Month
from moneh.explanation import ExplainedLine, explain_correction, explain_plainly
from moneh.statement import Line, Statement
from moneh_gateway.dependencies import CaughtUp, Services
from moneh_runtime import views

router = APIRouter(tags=["statements"])


@router.get("/explanation")
def explain_line(
    system: CaughtUp,
    services: Services,
    site: str,
    period: Month,
    line: Annotated[int, Query(ge=1, description="The line's place on the statement, from 1")],
) -> ExplainedLine:
    """A line's arithmetic, its source, and the intervals under it."""
    statements = views.statements(system.store, [site])
    lines = next((statement.lines for statement in statements if statement.period == period), ())
    if line > len(lines):
        raise HTTPException(404, f"'{shorten(site)}' has {len(lines)} lines for {period}. See its statement")
    chosen = lines[line - 1]
    answers = (service.explain(system.store.state_of(service.name, site), site, chosen) for service in services)
    found = explain_correction(chosen.correction) if chosen.correction else next(filter(None, answers), None)
    return explain_plainly(chosen, found, _later_changes(statements, period, chosen))


def _later_changes(statements: list[Statement], period: str, line: Line) -> tuple[str, ...]:
    return tuple(
        f"This line was corrected on {statement.period}. The rows show today's facts, not those at the close."
        for statement in statements
        for later in statement.lines
        if later.correction and later.correction.period == period
        if any(change.before and change.before.identity == line.identity for change in later.correction.changes)
    )
