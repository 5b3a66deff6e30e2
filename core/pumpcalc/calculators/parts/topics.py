"""Paragraphs of the guides that more than one calculator shows."""

CHANGES = "What changes the answer"
QUESTIONS = "Usual questions"

DENSITY = (
    "A centrifugal pump gives the same head on any thin liquid, so a heavier liquid means more pressure and "
    "more power in proportion. If the duty is fixed as a pressure, density drops out."
)
VISCOSITY = (
    "A thick liquid raises pipe friction and drags on the impeller, so flow, head and efficiency all fall. "
    "The effect on the pump is small below about 20 cSt and serious above 100."
)
FRICTION = (
    "Friction rises with about the square of the flow and falls with about the fifth power of the bore. "
    "One size larger in pipe often saves more than a better pump would."
)
SPEED = (
    "Flow follows speed, head its square and power its cube. With a static lift, flow falls faster than "
    "speed does, and stops once the pump no longer reaches the lift."
)
WEAR = (
    "As clearances open, more liquid slips back to the inlet. A neglected pump can lose ten points of "
    "efficiency, and scale or rust in the pipe adds to the head."
)
SUCTION = (
    "A high lift, a hot liquid or a clogged strainer can let the liquid boil at the inlet. The pump then "
    "rattles and loses flow, whatever its motor. The NPSH calculator checks this."
)

PUMP_FACTORS = {
    "Head": (
        "Power is flow times head, so twice the head takes twice the power, or halves the flow. Count the "
        "lift, any pressure to be delivered and all the friction."
    ),
    "Density": DENSITY,
    "Viscosity": VISCOSITY,
    "Friction": FRICTION,
    "Speed": SPEED,
    "Wear": WEAR,
    "Suction": SUCTION,
    "Driver losses": (
        "The motor turns 4 to 25 % of what it draws into heat, and a speed drive or belt a few per cent "
        "more. You pay for these losses, but a motor is rated by what comes out of its shaft."
    ),
}
PUMP_QUESTIONS = {
    "Is head the same as pressure?": (
        "They measure the same rise in two ways. Head is a height of the liquid, and pressure is that "
        "height times the liquid's weight. For water, 10 m is about 1 bar and 2.31 ft is 1 psi."
    ),
    "How does hydraulic power differ from shaft power?": (
        "Hydraulic power is what the liquid receives. Shaft, or brake, power is what the pump takes to "
        "deliver it, larger by the pump's own losses. Size the motor on shaft power."
    ),
    "What is a good efficiency?": (
        "It goes with size: 40 to 60 % for a household pump, 65 to 80 % for a process pump, over 85 % for a "
        "large water pump. Each holds only near the pump's best-efficiency flow."
    ),
    "Why does my pump give less than its rating?": (
        "A label often quotes the greatest flow, at no head, beside the greatest head, at no flow. Your "
        "pump runs between them, where its curve meets your pipework's. Air leaks, wear and backward "
        "rotation take off more."
    ),
}
PUMP_GUIDE = {CHANGES: PUMP_FACTORS, QUESTIONS: PUMP_QUESTIONS}

CONSTANT_POWER = (
    "Constant power and efficiency stand in for the pump's curve here, so this is a first estimate. It does "
    "not suit positive-displacement pumps, whose flow is set by their speed."
)
