"""Runs the named benchmarks, or all, and writes build/bench.json."""

import json
import operator
import sys
from importlib import import_module
from pathlib import Path

from moneh.discovery import module_names

RESULTS = Path("build/bench.json")
TARGETS = {
    "fleet_vs_pysam": (operator.ge, 50),
    "stream_vs_bare_faust": (operator.ge, 0.4),
    "stream_vs_per_reading": (operator.ge, 100),
    "bytes_per_interval": (operator.le, 8),
    "cost_per_site_at_10x": (operator.le, 1.3),
    "bill_vs_pandas_read": (operator.le, 1.5),
}


def main(names: list[str]) -> None:
    figures: dict[str, float] = {}
    for name in names or [name for name in module_names("benchmarks") if not name.startswith("_")]:
        if measure := getattr(import_module(f"benchmarks.{name}"), "measure", None):
            print(f"{name}:", flush=True)
            for key, value in measure().items():
                figures[key] = float(f"{value:.4g}")
                holds, target = TARGETS.get(key, (None, 0))
                verdict = f" (target {target}: {'met' if holds(value, target) else 'MISSED'})" if holds else ""
                print(f"  {key} = {figures[key]:g}{verdict}", flush=True)
    RESULTS.parent.mkdir(exist_ok=True)
    RESULTS.write_text(json.dumps(figures, indent=2) + "\n")


main(sys.argv[1:])
