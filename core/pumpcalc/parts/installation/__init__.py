"""Everything around the pump: the liquid, where it comes from and goes to, and the pipework between."""

from pumpcalc.parts.installation.advice import (
    advise_inlet,
    advise_installation,
    lacks_suction_run,
    note_missing_suction,
)
from pumpcalc.parts.installation.layout import layout_of
from pumpcalc.parts.installation.site import (
    OUTPUTS,
    Installation,
    liquid_for,
    read_installation,
    read_system_liquid,
    sections,
)
from pumpcalc.parts.installation.sketch import sketch
from pumpcalc.parts.installation.tables import hint_losses, tabulate_installation
from pumpcalc.parts.installation.working import explain_npsh, explain_static_head, explain_system_head

__all__ = [
    "OUTPUTS",
    "Installation",
    "advise_inlet",
    "advise_installation",
    "explain_npsh",
    "explain_static_head",
    "explain_system_head",
    "hint_losses",
    "lacks_suction_run",
    "layout_of",
    "liquid_for",
    "note_missing_suction",
    "read_installation",
    "read_system_liquid",
    "sections",
    "sketch",
    "tabulate_installation",
]
