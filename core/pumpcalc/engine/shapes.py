"""The shapes of a case and of its result. At run time they are plain dicts, ready for JSON."""

from typing import Any, Literal, NotRequired, TypedDict

from pumpcalc.units import System

#: By field name: text, a plain number, a pint quantity, or a list of rows of the same.
Inputs = dict[str, Any]
Level = Literal["danger", "warning", "note"]
Style = Literal["solid", "dashed", "faint", "dots"]


class Case(TypedDict):
    """What to calculate. It is also the file that the page saves."""

    calculator: str
    inputs: Inputs
    format: NotRequired[int]
    units: NotRequired[System | None]  #: of the results' text
    decimal: NotRequired[str | None]  #: the writer's mark, "." or ","
    title: NotRequired[str | None]
    notes: NotRequired[str | None]


class Value(TypedDict):
    """One output."""

    value: float  #: in `unit`, which is SI
    unit: str
    text: str
    label: str
    also: NotRequired[str]  #: the same in other units
    offered: NotRequired[float]  #: what `text` stands for, where `value` is the alternative in `also`
    note: NotRequired[str]


class Notice(TypedDict):
    """A warning."""

    code: str
    message: str
    level: Level
    field: NotRequired[str]


class Fault(TypedDict):
    """An error in a field, such as `pipes[1].length`."""

    field: str
    message: str


class Step(TypedDict):
    """One step of the working."""

    title: str
    formula: str
    numbers: str
    si: NotRequired[str]
    note: NotRequired[str]


class Table(TypedDict):
    """A table of text in the units of display."""

    title: str
    columns: list[str]
    rows: list[list[str]]
    marked: int | None  #: the row to stress


class InputTable(Table):
    """A list among the inputs, or the lists within its rows."""

    field: str  #: the outermost list


class InputLine(TypedDict):
    """An input as it was understood, or a value that was assumed."""

    field: NotRequired[str]
    label: str
    text: str
    source: NotRequired[str]


class Verdict(TypedDict):
    """The plain answer."""

    level: Level | Literal["good"]
    headline: str
    detail: str


class Axis(TypedDict):
    """A chart's axis."""

    label: str
    unit: str
    log: bool
    min: NotRequired[float]
    max: NotRequired[float]


class Span(TypedDict):
    """A shaded range of x."""

    label: str
    colour: int
    x: list[float]


class Series(Span):
    """A line, or dots."""

    style: Style
    y: list[float]


class Band(Span):
    """The shade between two lines."""

    low: list[float]
    high: list[float]


class Marker(TypedDict):
    """The user's point."""

    label: str
    x: float
    y: float


class PanelData(TypedDict):
    """One y axis and what is drawn against it."""

    y: Axis
    series: list[Series]
    bands: list[Band]
    spans: list[Span]
    markers: list[Marker]


class ChartData(TypedDict):
    """Panels over one x axis, in the units of display."""

    title: str
    x: Axis
    panels: list[PanelData]


class Tank(TypedDict):
    """One tank of a sketch."""

    level: float  #: m
    text: str
    pressure: str


class Branch(TypedDict):
    """One of the parallel paths in a sketch."""

    name: str
    flow: str


class Loop(TypedDict):
    """A closed loop in a sketch."""

    flow: str
    fill: str  #: the fill pressure, if it is given
    equipment: list[str]  #: what the whole flow passes through
    branches: list[Branch]


class Mark(TypedDict):
    """A height in the sketch of a well."""

    level: float  #: m above the ground
    text: str


class Well(TypedDict):
    """A well in a sketch."""

    rest: Mark
    pumping: NotRequired[Mark]
    pump: NotRequired[Mark]
    uncovered: bool  #: whether the water is drawn down to the pump


class Schematic(TypedDict):
    """What the page needs to sketch an installation: a suction tank, a loop or a well."""

    suction: NotRequired[Tank]
    loop: NotRequired[Loop]
    well: NotRequired[Well]
    discharge: NotRequired[Tank]
    pumps: str  #: the pump's label; empty where there is no pump
    static: NotRequired[str]


class Portion(TypedDict):
    """One part of a head."""

    label: str
    kind: Literal["lift", "pressure", "pipe", "fittings", "equipment"]
    value: float  #: m; negative where it helps, as a fall does
    text: str
    share: str  #: of the parts over zero; empty for the others


class Breakdown(TypedDict):
    """Where a head goes. The parts add up to it."""

    title: str
    parts: list[Portion]


class Slider(TypedDict):
    """A field that the page offers as a slider."""

    field: str
    unit: str
    min: float
    max: float
    value: float


class Ranked(TypedDict):
    """One candidate. Figures are in SI, and None where they are not known."""

    name: str
    suitable: bool
    reason: str
    level: Level | Literal["good"]
    text: str  #: its figures in a line
    flow: float
    total_head: float
    pump_efficiency: float | None
    shaft_power: float | None
    npsh_margin: float | None
    energy: float | None  #: a year's
    life_cycle_cost: float | None
    row: int  #: its place among the candidates, from 0
    speed: str  #: as an input, where a drive slows it


class Extras(TypedDict, total=False):
    """The parts of a result that few calculators have."""

    verdict: Verdict
    schematic: Schematic
    slider: Slider
    breakdown: Breakdown
    ranking: list[Ranked]  #: best first
    carry: Inputs  #: starting values for the calculators that share this one's inputs
    onward: Inputs  #: values that follow from these inputs, and replace theirs
    pumpless: bool  #: the job needs no pump, so those calculators have nothing to add


class Result(Extras):
    """A solved case. While there are `errors`, `outputs` is empty."""

    outputs: dict[str, Value]  #: the headline first
    warnings: list[Notice]
    errors: list[Fault]
    steps: list[Step]
    charts: list[ChartData]
    tables: list[Table]
    inputs: list[InputLine]
    input_tables: list[InputTable]  #: the lists among `inputs`, again
    hints: dict[str, str]
    units: System
