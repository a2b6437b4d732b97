"""A site's terms from the command line."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer
from pydantic import ValidationError

from moneh.errors import InputError, describe
from moneh.files.text import File
from moneh.rules.plans.catalog import example_named, read_plans
from moneh.rules.plans.plan import Plan
from moneh.rules.retail.terms import Terms
from moneh_cli.options import number_option

ConnectionOption = Annotated[str | None, typer.Option("--connection", help="Phases x amperes, such as 3x25.")]
Kva = Annotated[Decimal | None, number_option("--kva", "The connection's size; wins over --connection.")]
Phases = Annotated[int | None, typer.Option("--phases", help="1 or 3, with --kva; 3 unless given.")]
Solar = Annotated[bool, typer.Option("--solar", help="The site has solar panels.")]
SocialDiscount = Annotated[bool, typer.Option("--social-discount", help="The household is entitled to it.")]


def terms_from(**fields: object) -> Terms:
    try:
        return Terms.model_validate({name: value for name, value in fields.items() if value is not None})
    except ValidationError as error:
        raise typer.BadParameter(
            describe(error).replace("`connection`", "--connection").replace("`kva`", "--kva")
        ) from None


def plans_named(name: str) -> list[Plan]:
    """The plans in a file, the one that FILE:NAME picks, or an example."""
    if Path(name).is_file():
        return read_plans(File.read(name))
    path, _, wanted = name.rpartition(":")
    if path and (picked := [plan for plan in read_plans(File.read(path)) if plan.name == wanted]):
        return picked
    return [example_named(name)]


def one_plan(name: str) -> Plan:
    first, *others = plans_named(name)
    if others:
        raise InputError(f"{name} holds several plans. Pick one, like --plan '{name}:{first.name}'")
    return first
