"""Meter files: IEC's exports and API replies, suppliers' exports, and plain tables. See docs/meter-files.md."""

from moneh.files.meters.options import MeterOptions
from moneh.files.meters.sites import SiteReadings, read_meter_files

__all__ = ["MeterOptions", "SiteReadings", "read_meter_files"]
