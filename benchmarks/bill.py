"""`moneh bill` on a year's IEC file, whole process, against importing pandas and reading that file."""

import statistics
import subprocess
import sys
import tempfile
import time
from datetime import date
from pathlib import Path

from moneh.clock import Span, moment_at
from moneh_cli.made_up import HOME_KW, made_up_load

YEAR = Span(date(2026, 1, 1), date(2026, 12, 31))
HEADER = '"שם לקוח","כתובת"\n" "," "\n"תאריך","מועד תחילת הפעימה","צריכה בקוט""ש"\n'
RUNS = 11


def measure() -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "year.csv")
        write_year(path)
        commands = [
            [Path(sys.executable).with_name("moneh"), "bill", path, "--tariff", "taoz-lv", "--connection", "3x25"],
            [sys.executable, "-c", "import sys, pandas; pandas.read_csv(sys.argv[1], skiprows=2)", path],
        ]
        runs = [[_seconds(list(map(str, command))) for command in commands] for _ in range(RUNS)]
    ours, theirs = (statistics.median(seconds) for seconds in zip(*runs, strict=True))
    return {"bill_vs_pandas_read": ours / theirs, "bill_seconds": ours, "pandas_read_seconds": theirs}


def write_year(path: Path) -> None:
    load = made_up_load(YEAR, HOME_KW, seed=0, noise=0.9)
    rows = (
        f'{moment_at(YEAR.start + 15 * index):"%d/%m/%Y","%H:%M"},{str(wh / 1000).lstrip("0")}\n'
        for index, wh in enumerate(load.values.tolist())
    )
    path.write_text(HEADER + "".join(rows), "utf-8-sig")


def _seconds(command: list[str]) -> float:
    started = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started
