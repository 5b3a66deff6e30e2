"""Finding the tables in a sheet: where their headings and numbers are, and what each column holds."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from pumpcalc.importers import words
from pumpcalc.importers.cells import is_blank, is_comment, is_number
from pumpcalc.importers.headings import Heading, read_heading
from pumpcalc.importers.roles import Column
from pumpcalc.importers.table import MAX_COLUMNS, Cell, FileError, Row, Sheet, letter, row_text, text_of

_ROWS_ABOVE = 12


@dataclass(frozen=True)
class Table:
    """Columns of numbers under their headings."""

    columns: tuple[Column, ...]
    above: tuple[Row, ...]  #: titles and details
    sections: dict[str, Cell]  #: the lines of text among the numbers, by the place of the next row
    subtitle: str  #: the line of text before the first numbers
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class _Grid:
    """A sheet, upright or turned on its side."""

    rows: tuple[Row, ...]
    row_word: str
    separator: str
    turned_lines: tuple[int, ...] = ()

    def row_place(self, row: Row) -> str:
        return f"column {letter(row.line)}" if self.turned_lines else f"{self.row_word} {row.line}"

    def column_place(self, index: int) -> str:
        return (
            f"{self.row_word} {self.turned_lines[index]}" if self.turned_lines else f"column {letter(index)}"
        )


def find_tables(sheet: Sheet) -> list[Table]:
    """The tables of a sheet that have a heading for flow, whether it runs down or across."""
    upright = _Grid(sheet.rows, sheet.row_word, sheet.separator)
    return _headed_tables(upright) or [table for grid in _turned(sheet) for table in _headed_tables(grid)]


def find_plain_table(sheet: Sheet) -> list[Table]:
    """The numbers of a sheet whose headings, if it has any, do not name a flow."""
    rows = sheet.rows
    counts = [0 if is_comment(row.cells[0]) else sum(map(is_number, row.cells)) for row in rows]
    start = next((i for i, count in enumerate(counts) if count > 1), None)
    if start is None:
        return []
    top = start - 1 if start and len(rows[start - 1].cells) > 1 else start
    first = next(i for i, cell in enumerate(rows[start].cells) if is_number(cell))
    grid = _Grid(rows, sheet.row_word, sheet.separator)
    table = _table(grid, rows[:top], rows[top:start], rows[start:], [first])
    columns = list(table.columns)
    free = next(
        (i for i, c in enumerate(columns) if not c.role and any(map(is_number, c.cells.values()))), None
    )
    if free is not None and not any(column.role == "flow" for column in columns):
        columns[free] = replace(columns[free], role="flow", certain=False)
    return [replace(table, columns=tuple(columns))]


def _names_flow(cell: Cell) -> bool:
    if not isinstance(cell, str) or not cell or is_number(cell):
        return False
    heading = read_heading(cell)
    by_unit = heading.role_of_unit == "flow" and not re.search(r"\d\d", " ".join(heading.words))
    return heading.role == "flow" or heading.words == ("x",) or (not heading.role and by_unit)


def _flow_headings(row: Row) -> list[int]:
    return [index for index, cell in enumerate(row.cells) if _names_flow(cell)]


def _runs_across(row: Row) -> bool:
    flows = _flow_headings(row)
    return bool(flows) and sum(map(is_number, row.cells[flows[0] :])) > 1


def _turned(sheet: Sheet) -> list[_Grid]:
    """Each group of rows that begins with a row of flows, turned so that the flows run down."""
    rows = sheet.rows
    starts = [i for i, row in enumerate(rows) if _runs_across(row) and not (i and _runs_across(rows[i - 1]))]
    grids = []
    for start, end in pairwise([*starts, len(rows)]):
        part = [row for row in rows[start:end] if any(map(is_number, row.cells))][:MAX_COLUMNS]
        width = max(len(row.cells) for row in part)
        turned = tuple(Row(index, tuple(row.at(index) for row in part)) for index in range(width))
        grids.append(_Grid(turned, sheet.row_word, "", tuple(row.line for row in part)))
    return grids


def _headed_tables(grid: _Grid) -> list[Table]:
    rows = grid.rows
    spans: list[tuple[int, int, list[int]]] = []  # the heading, the first row of numbers, the flow columns
    top: int | None = None
    flows: list[int] = []
    for index, row in enumerate(rows):
        current = flows if top is not None or not spans else spans[-1][2]
        if not is_comment(row.cells[0]) and any(is_number(row.at(column)) for column in current):
            if top is not None:
                spans.append((top, index, flows))
                top = None
        elif (named := _flow_headings(row)) and _is_heading_row(row, named):
            # A second row of headings continues the first, unless that was a detail such as "Flow, 50".
            if top is None or index - top > 2 or _is_detail(rows[top]) or not set(named) & set(flows):
                top, flows = index, named
            else:
                flows = sorted({*flows, *named})
    tables, floor = [], 0
    for (top, start, flows), following in zip(spans, [*spans[1:], None], strict=False):
        end = following[0] if following else len(rows)
        if following:  # what stands between two tables is the title of the second
            end = 1 + max(i for i in range(start, end) if any(is_number(rows[i].at(c)) for c in flows))
        while start - 1 > top and _is_first_point(rows[start - 1], rows[top], flows):
            start -= 1
        tables.append(_table(grid, rows[floor:top], rows[top:start], rows[start:end], flows))
        floor = end
    return tables


def _is_heading_row(row: Row, flows: list[int]) -> bool:
    others = [text_of(cell) for cell in row.cells[flows[0] + 1 :] if cell != ""]
    # Flows that run across begin at zero, which no impeller or speed does.
    return sum(cell != "" for cell in row.cells) > 1 and others[:1] != ["0"]


def _is_detail(row: Row) -> bool:
    return any(map(is_number, row.cells)) and sum(cell != "" for cell in row.cells) <= 3


def _is_first_point(row: Row, heading: Row, flows: list[int]) -> bool:
    """Whether a row under the headings is a point whose flow is missing, and not more headings."""
    numbers = [index for index, cell in enumerate(row.cells) if is_number(cell)]
    roles = [read_heading(text_of(heading.at(index))).role for index in numbers]
    named = [role for role in roles if role]
    sizes = any(heading.at(index) == "" for index in numbers) or len(set(named)) < len(named)
    return bool(named) and not sizes and not any(_names_flow(row.at(index)) for index in flows)


def _table(
    grid: _Grid, above: tuple[Row, ...], headings: tuple[Row, ...], body: tuple[Row, ...], flows: list[int]
) -> Table:
    above = above[-_ROWS_ABOVE:]
    points, sections, warnings = _points(grid, body, flows)
    asides = [row for row in headings[1:] if _is_aside(row, headings[0])]
    subtitle = next((row_text(row) for row in reversed((*above, *asides))), "")
    headings = tuple(row for row in headings if row not in asides)
    _check_width(grid, headings, points)
    columns = []
    groups = _spread(above[-1]) if above and headings and not _is_caption(above[-1], flows) else []
    titles = _titles(above, flows)
    for index in range(max((len(row.cells) for row in points), default=0)):
        cells = {grid.row_place(row): row.at(index) for row in points if row.at(index) != ""}
        if cells:
            group = groups[min(index, len(groups) - 1)] if groups else ""
            title = titles[min(index, len(titles) - 1)] if titles else ""
            column = Column(grid.column_place(index), _heading_text(headings, index), cells, title=title)
            if not group and read_heading(column.heading).words in (("x",), ("y",)) and above:
                group = text_of(above[-1].cells[0])
            columns.append(_understood(column, group, index in flows and bool(headings)))
    return Table(tuple(columns), above, sections, subtitle, tuple(warnings))


def _points(
    grid: _Grid, body: tuple[Row, ...], flows: list[int]
) -> tuple[list[Row], dict[str, Cell], list[str]]:
    """The rows of numbers, the lines of text among them, and warnings of what is left out below them."""
    body = tuple(row for row in body if not (is_comment(row.cells[0]) and any(map(is_number, row.cells))))
    has_flow = [any(is_number(row.at(index)) for index in flows) and not _is_summary(row) for row in body]
    last = max((index for index, found in enumerate(has_flow) if found), default=-1)
    points, sections, warnings, text = [], {}, [], ""
    for index, row in enumerate(body):
        filled = [cell for cell in row.cells if not is_blank(cell)]
        shown = " ".join(map(text_of, filled))
        is_title = len(filled) == 1 and not re.fullmatch(r"[-+\d.,' eE]+", shown)
        if is_title or not any(map(is_number, filled)):
            text = shown
        elif index > last:
            warnings.append(
                f'{grid.row_place(row).capitalize()} ("{shown[:40]}") is not a point, and is left out.'
            )
        else:
            points.append(row)
            if text:
                sections[grid.row_place(row)], text = text, ""
    return points, dict(sections), warnings[:5]


def _is_summary(row: Row) -> bool:
    first = next((cell for cell in row.cells if cell != ""), "")
    return isinstance(first, str) and bool(words.SUMMARY.fullmatch(first.lower().rstrip(":.")))


def _is_aside(row: Row, heading: Row) -> bool:
    """Whether a row under the headings is a remark or a subtitle, with nothing for single columns."""
    filled = [text_of(cell) for cell in row.cells if cell != ""]
    is_unit = len(filled) == 1 and not read_heading(filled[0]).words
    return len(filled) == 1 and len(heading.cells) > 1 and not is_unit


def _check_width(grid: _Grid, headings: tuple[Row, ...], points: list[Row]) -> None:
    """Refuse numbers that were cut in two at their own commas."""
    width = max((len(row.cells) for row in headings), default=0)
    if grid.separator != "," or not width:
        return
    for row in points:
        extra = row.cells[width:]
        pieces = any(isinstance(cell, str) and re.fullmatch(r"\d+", cell) for cell in row.cells[:-1])
        if extra and pieces and all(map(is_number, extra)):
            raise FileError(
                f"Line {row.line} has {len(row.cells)} values under {width} headings. If its numbers have "
                "commas in them, separate the columns with semicolons; if not, give each column a heading."
            )


def _spread(row: Row) -> list[str]:
    """A row in which each cell also covers the blank ones after it, as merged cells do."""
    spread: list[str] = []
    for cell in row.cells:
        spread.append(text_of(cell) or (spread[-1] if spread else ""))
    return spread


def _is_caption(row: Row, flows: list[int]) -> bool:
    """Whether a row is about the whole table, like "Pump curve" or "Speed, 1450"."""
    filled = [index for index, cell in enumerate(row.cells) if cell != ""]
    return not filled or filled[-1] <= flows[0] or (len(filled) > 1 and any(map(is_number, row.cells)))


def _titles(above: tuple[Row, ...], flows: list[int]) -> list[str]:
    """From the rows over the headings, the one that best names each column's curve."""
    best: tuple[tuple[int, bool], list[str]] = ((1, True), [])
    for row in above:
        # Over a flow column that serves several curves stands the name of the row.
        first = flows[0] + (len(flows) == 1)
        name = " ".join(text_of(cell) for cell in row.cells[:first]).strip()
        spread = _spread(row)
        is_key = read_heading(name).has(words.SPEED) or read_heading(name).has(words.KEY) or not name
        is_key = is_key or "rpm" in name.lower()
        over_flows = all(row.at(index) != "" for index in flows[1:2])
        rank = (len(set(spread[first:]) - {""}), is_key)
        if (
            over_flows
            and rank[0] > 1
            and rank >= best[0]
            and (len(flows) > 1 or row is above[-1] or (name and is_key))
        ):
            best = (rank, [f"{name} {text}".strip() for text in spread])
    return best[1]


def _heading_text(headings: tuple[Row, ...], index: int) -> str:
    texts = [text_of(row.at(index)) for row in headings]
    if any(texts[1:]) and not texts[0]:
        spread = _spread(headings[0])
        over, own = read_heading(spread[min(index, len(spread) - 1)]), read_heading(" ".join(texts))
        if over.role and not own.role and (not own.units or own.unit(over.role)):
            texts[0] = spread[min(index, len(spread) - 1)]
    # A row of units may repeat what the names already say.
    kept = [text for i, text in enumerate(texts) if text and not (i and len(text) > 1 and text in texts[0])]
    return " ".join(" ".join(kept).lstrip("#/ ").split())


def _understood(column: Column, group: str, is_flow: bool) -> Column:
    """A column with the role, unit and label that its heading and the group over it give."""
    own, over = read_heading(column.heading), read_heading(group)
    role, source = own.role, own
    if not role and is_flow and (own.words == ("x",) or own.role_of_unit == "flow"):
        role = "flow"
    elif not role and not own.foreign and over.role not in (None, "flow") and _is_bare(own):
        role, source = (over.role if not own.units or own.unit(over.role or "") else None), over
    elif role and over.foreign and over.has(words.ELSEWHERE):
        role = None
    elif role in ("shaft_power", "efficiency") and not own.has(words.SHAFT):
        role = read_heading(f"{group} {column.heading}").role if over.has(words.ELECTRICAL) else role
    unit = (own.unit(role) or (None if own.units or own.unknown_unit else over.unit(role))) if role else None
    vague = role in ("shaft_power", "efficiency") and not source.has(words.SHAFT)
    is_axis = own.words in (("x",), ("y",))
    return replace(
        column,
        heading=f"{group} {column.heading}".strip() if source is over or is_axis else column.heading,
        role=role,
        unit=unit.symbol if unit else own.unknown_unit,
        label=read_heading(column.title).label + own.label,
        certain=not vague,
    )


def _is_bare(heading: Heading) -> bool:
    """Whether a heading is no more than a unit, an axis, or the size or name of a pump."""
    return not heading.label or heading.has(words.KEY) or any(map(str.isdigit, "".join(heading.words)))
