import { covers, type Period } from '../../../model/period.js';
import { joined } from '../../../model/spans.js';
import { addDays } from '../../../model/time.js';
import type { Slice } from '../points/store.js';
import type { Mark, Register } from './registers.js';

export const DAYS_A_QUARTER = 92;

/** Step 6: vacancy counts from its first observation, or from a customer's or supplier's reading in the quarter before. */
export function vacanciesOf(slices: readonly Slice[], registers: readonly Register[]): Period[] {
  const given = registers
    .flatMap(({ marks }) => marks)
    .filter(({ type }) => type === 'customer' || type === 'supplier');
  const vacant = slices.filter((slice) => slice.vacant);
  return joined(vacant, []).map(({ from, to }) => {
    const recent = given.filter(({ date }) => date < from && date >= addDays(from, -DAYS_A_QUARTER));
    const starts = recent.map(({ at }) => at).sort();
    return { from: starts.at(-1) ?? from, to };
  });
}

function stilled(marks: Mark[], vacancies: Period[]): Mark[] {
  const kept: Mark[] = [];
  for (const mark of marks) {
    const previous = kept.at(-1);
    const idle = previous && mark.type === 'estimate' && covers(vacancies, { from: previous.at, to: mark.at });
    kept.push(idle ? { ...mark, reading: previous.reading } : mark);
  }
  return kept;
}

/** Step 6: an estimate that we are given for days that were all vacant bills nothing. The next actual reading makes it up. */
export function withoutVacantEstimates(registers: Register[], slices: readonly Slice[]): Register[] {
  const vacancies = vacanciesOf(slices, registers);
  return registers.map((register) => ({ ...register, marks: stilled(register.marks, vacancies) }));
}
