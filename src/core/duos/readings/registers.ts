import { byText, groupBy } from '../../../model/grouping.js';
import type { Period } from '../../../model/period.js';
import { addDays, type Day } from '../../../model/time.js';
import type { Slice } from '../points/store.js';
import { byPrecedence, isOwnEstimate } from './precedence.js';
import type { Reading } from './store.js';

/** A reading that counts, and the day at whose start it stands. */
export interface Mark extends Reading {
  at: Day;
}

/** A meter's register in the period in which it is installed. */
export interface Register extends Period {
  /** In order, and one for a day. */
  marks: Mark[];
}

/** A reading stands at the end of its day, unless it opens a register or goes with a change that starts that day. */
function marksOf(readings: Reading[], slices: readonly Slice[]): Mark[] {
  const marks = readings.map((reading) => {
    const opens = reading.date === readings[0]?.date || reading.type === 'meter-works';
    const atStart = opens && !isOwnEstimate(reading) && slices.some(({ from }) => from === reading.date);
    return { ...reading, at: atStart ? reading.date : addDays(reading.date, 1) };
  });
  const days = groupBy(marks.sort(byPrecedence), ({ at }) => at);
  return [...days.values()].flatMap((rivals) => rivals.slice(0, 1)).sort(byText(({ at }) => at));
}

/** The registers that a point's readings show. The readings are in order of date. */
export function registersOf(readings: readonly Reading[], slices: readonly Slice[]): Register[] {
  const standing = readings.filter(({ withdrawal }) => !withdrawal);
  const registers = [...groupBy(standing, ({ meter, register }) => `${meter} ${register}`).values()].map((own) =>
    marksOf(own, slices),
  );
  const firsts = registers.flatMap((marks) => marks.slice(0, 1)).sort(byText(({ at }) => at));
  const installations = [...groupBy(firsts, ({ meter }) => meter).values()].flatMap((marks) => marks.slice(0, 1));

  return registers.flatMap((marks) => {
    const [first] = marks;
    const last = marks.findLast((mark) => !isOwnEstimate(mark));
    if (!first || !last) return [];
    // Unless meter works added it, a register is as old as its meter: a missing first reading must not pass for none used.
    const installed = installations.find(({ meter }) => meter === first.meter) ?? first;
    // A meter that is not read again once another has been installed has been exchanged for it.
    const successor = installations.find(
      ({ meter, date, at }) => meter !== first.meter && (at >= last.at || date === last.date) && at > first.at,
    );
    const exchanged = successor && [successor.at, last.at].sort().at(-1);
    const to = last.final ? last.at : (exchanged ?? null);
    const from = first.type === 'meter-works' ? first.at : installed.at;
    return [{ from, to, marks }];
  });
}
