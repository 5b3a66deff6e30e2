// The shapes of what the core sends. They mirror core/pumpcalc/bridge/declarations.py and engine/shapes.py.

/**
 * @typedef {"us" | "metric"} Units
 * @typedef {"." | ","} Decimal
 * @typedef {{[name: string]: string | Inputs[]}} Inputs
 *
 * @typedef {object} Case
 * @property {number} format
 * @property {string} calculator
 * @property {Inputs} inputs
 * @property {Units} [units]
 * @property {Decimal} [decimal]
 * @property {string} [title]
 * @property {string} [notes]
 */

/**
 * @typedef {{value: string, label: string, group: string}} Option
 * @typedef {{name: string, label: string, help: string, required: boolean, rare: boolean,
 *   shown_when: [string, string[]] | null, reworded: [value: string, label: string, help: string][]}} FieldBase
 * @typedef {FieldBase & {type: "quantity", menu: Option[], usual: Record<Units, string>, bare: string,
 *   default: Record<Units, string>}} QuantityField
 * @typedef {FieldBase & {type: "choice", options: Option[], default: string | null, blank: string,
 *   metric?: string}} ChoiceField
 * @typedef {FieldBase & {type: "rows", items: Item[], noun: string, most: number,
 *   layout: "table" | "lines", folded: string[], worded: boolean}} RowsField
 * @typedef {FieldBase & {type: "text", example: string, suggests: boolean}} TextField
 * @typedef {{text: string, detail: string, group: string, complete: boolean}} Suggestion
 * @typedef {QuantityField | ChoiceField | TextField | RowsField} Field
 * @typedef {{type: "modes", label: string, options: Record<string, string[]>, zero: string}} Modes
 * @typedef {Field | Modes} Item
 *
 * @typedef {object} Calculator
 * @property {string} id
 * @property {string} name
 * @property {string} title
 * @property {string} summary
 * @property {string} group
 * @property {string} caveat
 * @property {string} shares
 * @property {string[]} keeps
 * @property {Record<string, Record<string, string>>} guide
 * @property {{title: string, folded: boolean, items: Item[]}[]} sections
 * @property {Record<Units, {inputs: Inputs, result: Result}>} start
 * @property {{title: string, inputs: Inputs, metric: Inputs | null, units: Units}[]} examples
 *
 * @typedef {{version: string, format: number, groups: Record<string, string>, path: Record<string, string>,
 *   calculators: Calculator[]}} Catalogue
 */

/**
 * @typedef {{label: string, unit: string, log: boolean, min?: number, max?: number}} Axis
 * @typedef {{label: string, style: "solid" | "dashed" | "faint" | "dots", colour: number, x: number[],
 *   y: number[]}} Series
 * @typedef {object} Panel
 * @property {Axis} y
 * @property {Series[]} series
 * @property {{label: string, colour: number, x: number[], low: number[], high: number[]}[]} bands
 * @property {{label: string, colour: number, x: number[]}[]} spans
 * @property {{label: string, x: number, y: number}[]} markers
 * @typedef {{title: string, x: Axis, panels: Panel[]}} Chart
 */

/**
 * @typedef {{value: number, unit: string, text: string, label: string, also?: string, note?: string}} Output
 * @typedef {{title: string, formula: string, numbers: string, si?: string, note?: string}} Step
 * @typedef {{title: string, columns: string[], rows: string[][], marked: number | null}} Table
 * @typedef {{number?: string, unit?: string, short?: string, choice?: string}} Entry
 * @typedef {{level: number, text: string, pressure: string}} Tank
 * @typedef {{flow: string, fill: string, equipment: string[], branches: {name: string, flow: string}[]}} Loop
 * @typedef {{level: number, text: string}} Mark
 * @typedef {{rest: Mark, pumping?: Mark, pump?: Mark, uncovered: boolean}} Well
 * @typedef {{suction?: Tank, loop?: Loop, well?: Well, discharge?: Tank, pumps: string, static?: string}} Schematic
 * @typedef {{label: string, kind: string, value: number, text: string, share: string}} Portion
 * @typedef {{title: string, parts: Portion[]}} Breakdown
 * @typedef {{name: string, suitable: boolean, reason: string, level: string, text: string, row: number,
 *   speed: string}} Ranked
 * @typedef {{field: string, unit: string, min: number, max: number, value: number}} Slider
 *
 * @typedef {object} Result
 * @property {Record<string, Output>} outputs
 * @property {{code: string, message: string, level: string, field?: string}[]} warnings
 * @property {{field: string, message: string}[]} errors
 * @property {Step[]} steps
 * @property {Chart[]} charts
 * @property {Table[]} tables
 * @property {{field?: string, label: string, text: string, source?: string}[]} inputs
 * @property {(Table & {field: string})[]} input_tables
 * @property {Record<string, string>} hints
 * @property {Units} units
 * @property {{level: string, headline: string, detail: string}} [verdict]
 * @property {Schematic} [schematic]
 * @property {Breakdown} [breakdown]
 * @property {Ranked[]} [ranking]
 * @property {Slider} [slider]
 * @property {Inputs} [carry] Starting values for the calculators that share this one's inputs.
 * @property {Inputs} [onward] Values that follow from these inputs, and replace theirs.
 * @property {boolean} [pumpless] The job needs no pump, so those calculators have nothing to add.
 * @property {Record<string, Entry>} [entries]
 * @property {Decimal[]} [marks] The decimal marks that would not change how the case is read.
 */

export {};
