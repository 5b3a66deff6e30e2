"""The flow and the loss in each section, piece of equipment and branch."""

from __future__ import annotations

from pumpcalc.engine.report import Report
from pumpcalc.parts.installation.pipework import Member
from pumpcalc.parts.installation.site import Installation
from pumpcalc.physics.friction import regime
from pumpcalc.physics.network import head_loss
from pumpcalc.physics.pipe import Pipe, bore_area, pipe_losses
from pumpcalc.physics.power import pressure_from_head
from pumpcalc.units import kinds

_Cells = tuple[float | str | None, ...]


def tabulate_installation(report: Report, site: Installation, flow: float, has_sides: bool) -> None:
    """Add the tables that have any rows, at a flow over zero."""
    flows, nu = site.member_flows(flow), site.pipework.kinematic_viscosity
    hint_losses(report, site, flow)
    _tabulate_branches(report, site, flow)
    sections = [
        (_place(m, str(m.row.number), has_sides), *_section(report, m.each, own, nu))
        for m, own in flows
        if isinstance(m.each, Pipe)
    ]
    if sections:
        heads = dict.fromkeys(("Loss", "Pipe", "Fittings"), kinds.HEAD)
        columns = {"Velocity": kinds.VELOCITY, "Bore": kinds.BORE, "f": kinds.NUMBER, "Re": None}
        report.table("Losses by section", {"Section": None, **heads, **columns}, sections)
    equipment: list[_Cells] = []
    for member, own in flows:
        if not isinstance(member.each, Pipe):
            loss = head_loss([member.each], own, nu) if own else None
            equipment.append(
                (
                    _place(member, member.label, False),
                    own,
                    loss,
                    loss and pressure_from_head(loss, site.liquid.density),
                )
            )
    if equipment:
        report.table(
            "Equipment",
            {"Item": None, "Flow in one": kinds.FLOW, "Loss": kinds.HEAD, "As pressure": kinds.PRESSURE},
            equipment,
        )


def hint_losses(report: Report, site: Installation, flow: float) -> None:
    """End each row's line on the form with the head that it loses at a flow over zero."""
    for member, own in site.member_flows(flow):
        loss = head_loss([member.each], own, site.pipework.kinematic_viscosity)
        text = report.display.exact(loss, kinds.HEAD, digits=3) if own else "shut"
        report.hints[member.row.prefix.rstrip(".")] = text
    if site.members:
        report.hints["pipes" if site.pipes else "equipment"] = f"Losses at {report.text(flow, kinds.FLOW)}"


def _place(member: Member, name: str, with_side: bool) -> str:
    count = member.runs.count
    return ", ".join(
        filter(
            None,
            (name, member.branch or (member.side if with_side else ""), f"each of {count}" * (count > 1)),
        )
    )


def _section(report: Report, pipe: Pipe, flow: float, nu: float) -> _Cells:
    if not flow:
        return (None, None, None, 0.0, pipe.diameter, None, None)
    state = pipe_losses(pipe, flow, nu)
    described = f"{report.text(state.reynolds)}, {regime(state.reynolds)}"
    lost = (state.head_loss, state.friction_head, state.minor_head)
    return (*lost, state.velocity, pipe.diameter, state.friction_factor, described)


def _tabulate_branches(report: Report, site: Installation, flow: float) -> None:
    rows = []
    for name, own in site.branch_flows(flow).items():
        runs = [member.runs for member in site.paths[name]]
        speeds = [
            own / each.count / bore_area(each.each.diameter) for each in runs if isinstance(each.each, Pipe)
        ]
        loss = head_loss(runs, own, site.pipework.kinematic_viscosity) if own else "shut"
        rows.append((name, own, own / flow, max(speeds, default=None), loss))
    if rows:
        columns = {"Branch": None, "Flow": kinds.FLOW, "Share": kinds.PERCENT, "Velocity": kinds.VELOCITY}
        report.table("Branches in parallel", columns | {"Loss": kinds.HEAD}, rows)
