"""Statements and dead letters out."""

from bisect import bisect_right
from typing import Annotated

from fastapi import APIRouter, Query

from moneh.events.fields import Month
from moneh_gateway.dependencies import CaughtUp
from moneh_runtime import views
from moneh_runtime.rejections import Rejections
from moneh_runtime.views import StatementPage

router = APIRouter(tags=["statements"])


@router.get("/statements")
def list_statements(
    system: CaughtUp,
    site: Annotated[str | None, Query(description="One site; all of them if left out")] = None,
    period: Month | None = None,
    after: Annotated[str, Query(description="The `next` of the page before")] = "",
    limit: Annotated[int, Query(ge=1, le=10_000, description="Sites on a page")] = 1000,
) -> StatementPage:
    """Statements by site and period."""
    sites = [site] if site else views.sites(system.store)
    sites = sites[bisect_right(sites, after) :]
    found = views.statements(system.store, sites[:limit], period)
    return StatementPage(statements=found, next=sites[limit - 1] if len(sites) > limit else None)


@router.get("/rejected")
def list_rejected(system: CaughtUp) -> Rejections:
    """Every event that was refused, with the reason."""
    return Rejections(rejected=views.rejections(system.store))
