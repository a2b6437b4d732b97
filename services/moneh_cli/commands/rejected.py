"""`moneh rejected`."""

from moneh_cli import options
from moneh_cli.client import Gateway
from moneh_cli.output import print_json, print_rows


def command(wait: options.Wait = 30, url: options.Url = None, format: options.Format = "table") -> None:
    """List the events that a running system refused, and why. JSON includes the events themselves."""
    rejected = Gateway(url).rejected(wait)
    if format == "json":
        print_json({"rejected": rejected})
    else:
        rows = [(rejection.place, rejection.site, rejection.service, rejection.reason) for rejection in rejected]
        print_rows(("place", "site", "service", "reason"), rows, format, "rejected")
