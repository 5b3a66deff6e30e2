"""A pump schedule in, and the same table out with results, warnings and errors on each row."""

from pumpcalc.batch.job import Job, Settings
from pumpcalc.batch.output import template, to_csv, to_xlsx

__all__ = ["Job", "Settings", "template", "to_csv", "to_xlsx"]
