import { INTAKE } from '../findings.js';
import type { Mend, ValueContext } from './context.js';
import type { DecimalMark } from './conventions.js';
import { Problem } from './problem.js';

const THOUSANDS_ASSUMED = new Problem(
  INTAKE.thousandsAssumed,
  'was read with its comma grouping thousands. If it is a decimal comma, write a point.',
);
const AMBIGUOUS = new Problem(
  INTAKE.ambiguousNumber,
  'is ambiguous: its mark could be decimal or group thousands, and the other numbers in the file do not settle it. ' +
    'Leave out the thousands separator, or add a fourth decimal.',
);

/** A number such as 1,234 or 1.234. */
interface TwoWayNumber {
  digits: string;
  /** The most that its field takes; infinite if the field does not say. */
  decimals: number;
  /** It has the sign of a currency whose thousands are grouped with its mark. */
  amount: boolean;
}

function isCommaSeparated({ separator = ',' }: ValueContext): boolean {
  return separator === ',';
}

/** What the file's other numbers show, as far as it can be trusted for a number with the mark `own`. */
function shownMark(own: DecimalMark, context: ValueContext): DecimalMark | 'mixed' | undefined {
  const shown = context.conventions?.decimalMark;
  if (!context.typed || context.conventions?.groupsThousands) return shown;
  // A numeric cell has a point, however the sheet's texts were typed.
  if (context.workbook) return shown === '.' ? undefined : shown;
  // Between commas, a decimal comma is as likely a slip as the rule.
  return shown === ',' && own === '.' && isCommaSeparated(context) ? 'mixed' : shown;
}

function markInText(number: TwoWayNumber, own: DecimalMark, context: ValueContext, mend: Mend): DecimalMark | Problem {
  const other = own === ',' ? '.' : ',';
  const shown = shownMark(own, context);
  if (shown === own || shown === other) return shown;
  if (!context.typed) return context.separator === ';' ? own : AMBIGUOUS;
  const tooFine = number.decimals < 3;
  if (own === '.' && isCommaSeparated(context) && !shown && !(context.workbook && tooFine)) return own;
  // A field that names three decimals or more is for rates, which have them with a currency sign too.
  if (tooFine || (number.amount && number.decimals === Number.POSITIVE_INFINITY)) return other;
  if (shown || !isCommaSeparated(context)) return AMBIGUOUS;
  mend(THOUSANDS_ASSUMED);
  return other;
}

/** Which mark is decimal in a number that reads both ways. */
export function settleMark(number: TwoWayNumber, context: ValueContext, mend: Mend): DecimalMark | Problem {
  const own = number.digits.includes(',') ? ',' : '.';
  const storage = context.workbook?.storageOf(number.digits);
  if (storage === 'number' || (own === '.' && !context.typed)) return own;
  const mark = markInText(number, own, context, mend);
  return storage === 'both' && mark !== own ? AMBIGUOUS : mark;
}
