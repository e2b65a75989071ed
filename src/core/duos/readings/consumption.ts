import { Big, type Decimal, decimalOf } from '../../../model/decimal.js';
import { gaps } from '../../../model/period.js';
import { type Span, spanText, within } from '../../../model/spans.js';
import type { Point } from '../points/point.js';
import { advanceOf } from './dials.js';
import { estimateOn } from './estimates.js';
import { isActual } from './precedence.js';
import type { Mark, Register } from './registers.js';

/** What one register counted in a span. */
export interface Consumption extends Span {
  timeslot: string;
  kWh: Decimal;
  working: string;
  /** The estimates that were made for it, and are not yet among the readings. */
  estimates: Mark[];
}

function described(mark: Mark): string {
  return `${mark.reading}${isActual(mark) ? '' : ' (estimate)'} on ${mark.date}`;
}

function consumptionOf(point: Point, register: Register & Span): Consumption | string {
  const { from, to, marks } = register;
  const [opening, closing] = [from, to].map(
    (day) => marks.find(({ at }) => at === day) ?? estimateOn(point, register, day),
  );
  const name = `register ${[marks[0]?.meter, marks[0]?.register].filter(Boolean).join('/')}`;
  if (!opening) return `There is no reading of ${name} to start ${spanText(register)} from.`;
  if (!closing)
    return `There is no reading of ${name} to end ${spanText(register)}, and no usage factor to estimate one.`;

  let kWh = new Big(0);
  let previous = opening;
  for (const mark of [...marks.filter(({ at }) => at > from && at < to), closing]) {
    const advance = advanceOf(previous, mark);
    if (!advance) return `The ${name} runs back from ${described(previous)} to ${described(mark)}. Withdraw one.`;
    kWh = kWh.plus(advance.times(mark.multiplier));
    previous = mark;
  }
  return {
    from,
    to,
    timeslot: closing.timeslot,
    kWh: decimalOf(kWh),
    working: `${name} from ${described(opening)} to ${described(closing)}, multiplier ${closing.multiplier}`,
    estimates: [opening, closing].filter((mark) => !marks.includes(mark)),
  };
}

/** Step 6: the consumption of each register that is active in a span, and what stops any from being worked out. */
export function consumptionIn(point: Point, span: Span): { registers: Consumption[]; problems: string[] } {
  const results = within(point.registers, span).map((register) => consumptionOf(point, register));
  const unmetered = within(gaps(span, point.registers), span).map((gap) => `No reading covers ${spanText(gap)}.`);
  return {
    registers: results.filter((result) => typeof result !== 'string'),
    problems: [...unmetered, ...results.filter((result) => typeof result === 'string')],
  };
}
