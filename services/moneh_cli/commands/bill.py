"""`moneh bill`."""

from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from moneh.billing import bill, days_read, readings_from_total
from moneh.clock import Span
from moneh.errors import InputError
from moneh.files.meters import MeterOptions, SiteReadings, read_meter_files
from moneh.files.text import File
from moneh.statement import Statement
from moneh.tariffs import Book
from moneh_cli import options
from moneh_cli.output import note
from moneh_cli.statements import print_statements
from moneh_cli.terms import ConnectionOption, Kva, Phases, SocialDiscount, Solar, terms_from

PROGRESS_SITES = 1000


def command(
    tariff: Annotated[str, typer.Option(help="household, general, taoz-lv, taoz-mv, taoz-hv, ...")],
    files: Annotated[list[Path] | None, typer.Argument(metavar="[FILE...]", help="Meter files.")] = None,
    connection: ConnectionOption = None,
    kva: Kva = None,
    phases: Phases = None,
    kwh: Annotated[Decimal | None, options.number_option("--kwh", "A total, in place of a file.")] = None,
    first: options.FirstDay = None,
    last: options.LastDay = None,
    prices_on: options.PricesOn = None,
    meter: options.Meters = None,
    site: options.Site = None,
    solar: Solar = False,
    social_discount: SocialDiscount = False,
    prepaid: Annotated[bool, typer.Option("--prepaid", help="The site has a prepaid meter.")] = False,
    power_factor: Annotated[Decimal | None, options.number_option("--power-factor", "As measured: 0.85.")] = None,
    estimate: options.Estimate = False,
    date_order: options.DateOrderOption = None,
    decimal: options.DecimalOption = None,
    tariffs: options.Tariffs = None,
    format: options.Format = "table",
) -> None:
    """Bill meter files or a kWh total: month by month, or as one statement from --from to --to."""
    terms = terms_from(
        tariff=tariff,
        connection=connection,
        kva=kva,
        phases=phases,
        solar=solar,
        social_discount=social_discount,
        prepaid=prepaid,
        estimate_gaps=estimate,
    )
    if power_factor is not None and not (0 < power_factor <= 1 and power_factor == round(power_factor, 3)):
        raise typer.BadParameter("--power-factor is above 0 and at most 1, with up to three decimals")
    if first and last and last < first:
        raise typer.BadParameter("--to is before --from")
    if files and kwh is None:
        reading = MeterOptions(tuple(meter or ()), site, date_order, decimal, needs_generation=False)
        sites = read_meter_files(map(File.read, files), reading, note)
    elif kwh is not None and kwh == round(kwh, 3) and first and last and not files:
        sites = [SiteReadings(site, readings_from_total(int(kwh * 1000), Span(first, last), terms), ())]
    else:
        raise typer.BadParameter("give meter files, or else --kwh (up to three decimals) with --from and --to")
    book = Book.with_folder(tariffs)
    statements: list[Statement] = []
    for done, readings in enumerate(sites, 1):
        statements += bill(
            readings.site or "site",
            terms,
            readings.channels,
            _span(first, last, days_read(readings.channels)),
            book=book,
            prices_on=prices_on,
            power_factor=power_factor,
            warnings=readings.warnings,
        )
        if done % PROGRESS_SITES == 0:
            note(f"{done:,} of {len(sites):,} sites billed")
    print_statements(statements, format)


def _span(first: date | None, last: date | None, read: Span) -> Span | None:
    if not (first or last):
        return None
    if (first or read.first) > (last or read.last):
        raise InputError(f"the readings run from {read}, outside the days asked for. Change --from or --to")
    return Span(first or read.first, last or read.last)
