"""A site's terms from the command line."""

from decimal import Decimal
from typing import Annotated

import typer
from pydantic import ValidationError

from moneh.errors import describe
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
