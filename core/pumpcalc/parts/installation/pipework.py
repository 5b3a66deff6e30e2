"""What lies between the ends: pipes and equipment, or one measured point."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

from pumpcalc.engine.declaration import Choice, Item, Modes, Option, Quantity, Rows, Section, Text
from pumpcalc.engine.given import Given
from pumpcalc.parts.fittings import FITTINGS
from pumpcalc.parts.installation.layout import layout_of, only_in
from pumpcalc.parts.installation.lines import equipment_line, pipe_line
from pumpcalc.parts.pipe import BORE_ITEMS, LENGTH, OTHER_LOSSES, read_pipe
from pumpcalc.parts.wall import WALL_ITEMS
from pumpcalc.physics.constants import REFERENCE_DENSITY
from pumpcalc.physics.network import Equipment, Runs, valve
from pumpcalc.physics.pipe import Pipe
from pumpcalc.physics.power import head_from_pressure
from pumpcalc.units import kinds, quoted

_SIDE = Choice(
    "side",
    "Side",
    "Before the pump or after it.",
    (Option("suction", "Suction"), Option("discharge", "Discharge")),
    default="discharge",
    shown_when=only_in("open"),
)
_RUNS = Quantity(
    "runs",
    "Runs side by side",
    "Identical ones that share the flow, such as a ground loop's coils.",
    kinds.NUMBER,
    maximum=100_000,
    whole=True,
    default=1,
)
_BRANCH = Text(
    "branch",
    "Branch",
    "Name each of several unequal paths in parallel. Leave it blank for what carries the whole flow.",
    example="Such as Zone 1",
)
_RATINGS = ("loss", "pressure", "cv", "kv")
_EQUIPMENT_ITEMS: tuple[Item, ...] = (
    Text("name", "Name", "A boiler, filter, coil, valve or sprinkler.", example="Such as Filter"),
    Modes(
        "Rated by",
        {"Loss": ("loss", "flow"), "Sprinkler": ("pressure", "flow"), "Cv": ("cv",), "Kv": ("kv",)},
    ),
    Quantity(
        "loss",
        "Loss",
        "As a head or a pressure. It is constant without a rated flow.",
        kinds.HEAD,
        "not negative",
    ),
    Quantity("pressure", "Working pressure", "Of a sprinkler, nozzle or dripper.", kinds.PRESSURE),
    Quantity(
        "flow",
        "Rated flow",
        "Of one, at that loss or pressure, which then follows the flow squared.",
        kinds.FLOW,
    ),
    Quantity("cv", "Cv", "US gpm of water at a loss of 1 psi.", kinds.NUMBER),
    Quantity("kv", "Kv", "m³/h of water at a loss of 1 bar.", kinds.NUMBER),
    replace(_RUNS, label="How many", help="Side by side, sharing the flow, such as a zone's sprinklers."),
    _SIDE,
    _BRANCH,
)


@dataclass(frozen=True)
class Member:
    """One row of pipe or equipment, and its place."""

    row: Given
    each: Pipe | Equipment
    side: str
    branch: str  #: as it was first spelt; empty where the whole flow passes

    @property
    def runs(self) -> Runs:
        """All that the row stands for."""
        return Runs(self.each, int(self.row["runs"]))

    @property
    def label(self) -> str:
        """What messages call it."""
        if isinstance(self.each, Pipe):
            return f"section {self.row.number}"
        return self.row.text("name") or f"Item {self.row.number}"


def _read_equipment(row: Given, density: float = REFERENCE_DENSITY) -> Equipment:
    row.need_one(*_RATINGS)
    if kind := next((name for name in ("cv", "kv") if name in row), None):
        return valve(kind, row[kind])
    if "pressure" in row:
        row.need("flow", reason="with a working pressure")
        return Equipment(0.0, head_from_pressure(row["pressure"], density) / row["flow"] ** 2)
    return Equipment(0.0, row["loss"] / row["flow"] ** 2) if "flow" in row else Equipment(row["loss"])


def check_description(given: Given, required: bool) -> None:
    """Record faults unless the pipework is described in one way, or in none where it is not required."""
    is_measured = "known_flow" in given or "known_head" in given
    if "pipes" in given or "equipment" in given:
        for name in ("known_flow", "known_head"):
            if name in given:
                given.reject(
                    name,
                    f"Give the {'pipes' if 'pipes' in given else 'equipment'} or one measured point, not "
                    "both.",
                )
    elif is_measured:
        given.need("known_flow", "known_head", reason="for the measured point")
    elif required:
        for name in ("pipes", "known_flow", "known_head"):
            given.reject(name, "Give the pipes, or the flow and head of one measured point.")


def _read_branches_side(given: Given) -> str:
    """The side that any row of a branch states, which holds for them all."""
    lists = ("pipes", "equipment") if layout_of(given) == "open" else ()
    rows = [row for name in lists for row in given.rows(name) if "branch" in row and "side" in row]
    side = rows[0].choice("side") if rows else "discharge"
    for row in rows:
        if row.choice("side") != side:
            row.reject(
                "side",
                "The branches lie between the same two points, so all are on one side of the pump. "
                f"{quoted(rows[0].text('branch'))} is on the {side} side.",
            )
    return side


def read_members(given: Given, density: float) -> tuple[Member, ...]:
    """The pipes, then the equipment. Only between tanks is there a suction side."""
    has_sides, branches_side = layout_of(given) == "open", _read_branches_side(given)
    spellings: dict[str, str] = {}

    def member(row: Given, each: Pipe | Equipment) -> Member:
        branch = spellings.setdefault(row.text("branch").casefold().replace(" ", ""), row.text("branch"))
        side = row.choice("side") if has_sides else "discharge"
        return Member(row, each, branches_side if branch else side, branch)

    pipes = [member(row, read_pipe(row)) for row in given.rows("pipes")]
    return (*pipes, *(member(row, _read_equipment(row, density)) for row in given.rows("equipment")))


def read_resistance(given: Given, static: float, drawdown: float) -> float:
    """The friction [s2/m5] that a measured point shows; zero without one."""
    if "known_head" not in given:
        return 0.0
    fixed = static + drawdown * given["known_flow"]
    friction = given["known_head"] - fixed
    given.require(
        friction >= -1e-9 * abs(fixed),
        "known_head",
        lambda: (
            f"The measured head is less than the static head of {given.display.text(fixed, kinds.HEAD)}, "
            "which would make friction negative. Give the pump's total head, and check the levels."
        ),
    )
    return max(friction, 0.0) / given["known_flow"] ** 2


def _check(given: Given, required: bool) -> None:
    check_description(given, required)
    _read_branches_side(given)


def pipework_section(required: bool) -> Section:
    """The pipework's fields."""
    items = (
        Modes(
            "Described by",
            {"Its pipes": ("pipes", "equipment"), "One measured point": ("known_flow", "known_head")},
        ),
        Rows(
            "pipes",
            "Pipes",
            "One section for each size of pipe. Parallel runs and branches are under More.",
            (_SIDE, *BORE_ITEMS, LENGTH, FITTINGS, _RUNS, _BRANCH, *OTHER_LOSSES, *WALL_ITEMS),
            noun="section",
            most=200,
            layout="lines",
            line=pipe_line,
            check=read_pipe,
            folded=("runs", "branch", "equivalent_length", "k", "material", "roughness", "hazen_williams"),
        ),
        Rows(
            "equipment",
            "Equipment",
            "Whatever else the flow passes through, by the maker's figure.",
            _EQUIPMENT_ITEMS,
            noun="item",
            most=200,
            layout="lines",
            line=equipment_line,
            check=_read_equipment,
            folded=("side", "branch"),
        ),
        Quantity(
            "known_flow",
            "Measured flow",
            "Any flow at which you know the head, measured or from the design.",
            kinds.FLOW,
        ),
        Quantity(
            "known_head",
            "Measured head",
            "The pump's total head at that flow, the lift included.",
            kinds.HEAD,
            "any",
        ),
    )
    return Section("Pipework", items, check=partial(_check, required=required))
