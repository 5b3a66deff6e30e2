"""The ranking, what it rests on, and the verdict."""

from __future__ import annotations

from pumpcalc.calculators.select.reasons import rank
from pumpcalc.calculators.select.solve import Selection
from pumpcalc.calculators.select.trial import Trial
from pumpcalc.engine.report import Report
from pumpcalc.parts import pump
from pumpcalc.parts.installation import advise_inlet, advise_installation, note_missing_suction
from pumpcalc.parts.motor import advise_motor
from pumpcalc.units import kinds, listed


def advise(choice: Selection, report: Report) -> None:
    """Add the warnings, and notes on the outputs."""
    given, site = choice.given, choice.site
    site.liquid.advise(report, "viscosity", "vapour_pressure")
    advise_installation(report, given, site, choice.suitable[0].flow if choice.suitable else given["flow"])
    if not site.pipes and "known_head" not in given:
        report.warn(
            "no-pipes",
            "No pipes are given, so their friction is left out. It is often much of the head.",
            path="pipes",
        )
    report.extras["ranking"] = rank(choice, report)
    if choice.suitable:
        _advise_best(choice, report, choice.suitable[0])
        _advise_basis(choice, report)
        _give_verdict(choice, report)
        return
    duty = f"{report.text(given['flow'], kinds.FLOW)} at {report.text(choice.needed, kinds.HEAD)}"
    report.warn("none-suitable", f"No candidate gives {duty}.", "danger", "candidates")
    report.verdict(
        "danger",
        "None of these pumps is large enough",
        f"{choice.ranked[0].name} comes nearest. Add larger ones, or widen the pipe.",
    )


def _some(trials: list[Trial]) -> str:
    names = [trial.name for trial in trials]
    return listed(names if len(names) < 5 else [*names[:3], f"{len(names) - 3} others"], "and")


def _advise_best(choice: Selection, report: Report, best: Trial) -> None:
    given, site = choice.given, choice.site
    pump.advise_curve(report, best.row, best.station.sheet)
    pump.advise_viscosity(report, best.row, best.station, site.liquid)
    pump.warn_if_extrapolated(report, best.station, best.flow, f"The duty of {best.name}")
    advise_inlet(report, given, site, best.flow, best.station.npsh_required(best.flow))
    if best.station.sheet.npsh and site.npsh_available(best.flow) is not None:
        note_missing_suction(report, given, site)
    if choice.greatest:
        note = f"Covers the curve's peak of {report.text(choice.greatest, kinds.POWER)}"
        advise_motor(report, "motor_size", choice.greatest, given, note)


def _advise_basis(choice: Selection, report: Report) -> None:
    given, best = choice.given, choice.suitable[0]
    if choice.unrated and len(choice.unrated) < len(choice.suitable):
        message = (
            f"There are no efficiencies for {_some(choice.unrated)}. Add them, or remove those pumps, to "
            "rank by cost."
        )
        report.warn("ranked-by-fit", message, "note", "candidates")
    unpriced = [trial for trial in choice.suitable if "cost" not in trial.row]
    if choice.basis == "cost" and 0 < len(unpriced) < len(choice.suitable):
        message = (
            f"There is no cost for {_some(unpriced)}, which counts as free. That favours it in the ranking."
        )
        report.warn("cost-missing", message, path=unpriced[0].row.prefix + "cost")
    if best.energy is not None and "motor_efficiency" not in given:
        message = (
            "With no motor efficiency the energy is that at the shaft. The bill will be 5 to 25 % higher."
        )
        report.warn("shaft-energy", message, "note", "motor_efficiency")
    if given.choice("control") == "speed" and "drive_efficiency" not in given:
        report.assume(
            "Drive efficiency", report.exact(given["drive_efficiency"], kinds.PERCENT), "a typical drive"
        )
    rate = f", discounted at {report.exact(given['discount_rate'], kinds.PERCENT)}" * bool(
        given["discount_rate"]
    )
    what = "Price and energy" if "cost" in best.row else "Energy alone"
    report.amend(
        "life_cycle_cost", note=f"{what}, {given['years']:.0f} year{'s' * (given['years'] > 1)}{rate}"
    )


def _give_verdict(choice: Selection, report: Report) -> None:
    first, *others = report.extras["ranking"]
    basis = {
        "cost": "Ranked by life-cycle cost.",
        "energy": "Ranked by energy: enter the hours and a price to rank by life-cycle cost.",
        "fit": "Ranked by fit to the duty, as efficiencies are missing.",
    }[choice.basis]
    detail = f"{first['reason']} {basis}"
    if first["level"] != "good" and (sound := next((row for row in others if row["level"] == "good"), None)):
        detail += f" The best with no such fault is {sound['name']}."
    levels = {first["level"], *(warning["level"] for warning in report.findings.warnings)}
    headline = f"{first['name']} comes first" + ", but has a fault" * (first["level"] != "good")
    report.verdict(
        "danger" if "danger" in levels else "warning" if "warning" in levels else "good", headline, detail
    )
