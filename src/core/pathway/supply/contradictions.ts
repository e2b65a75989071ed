import { quoted } from '../../../model/finding.js';
import { complain, remark } from '../complaints.js';
import { NUMBER } from '../findings.js';
import { nameOf } from '../register/vg-number.js';
import { isLive, type Line, numbersOf, type Run } from './run.js';
import { type Stated, saveStated, statedOf } from './store.js';

/** Something of which a unit has one value. */
export interface Fact {
  field: string;
  /** Tells it from the unit's other facts of that field. */
  slot: string;
  value: string;
  /** A contradiction of it refuses the record. */
  binding: boolean;
}

/**
 * Reports each record that gives a unit another value than an earlier record of the file did. A refused record counts
 * as earlier too, since a replay may yet load it.
 */
export async function checkContradictions(lines: Line[], run: Run, factsOf: (line: Line) => Fact[]): Promise<void> {
  const { ledger, config } = run.context;
  const known = new Map(
    (await statedOf(ledger, numbersOf(lines))).map((row) => [`${row.vgNumber}\t${row.subject}`, row]),
  );
  const fresh: Stated[] = [];
  for (const line of lines.filter(({ entry, tracked }) => tracked && entry.readable)) {
    const { unit, entry } = line;
    for (const { field, slot, value, binding } of factsOf(line)) {
      const subject = [unit.tenancy, field, slot].join('\t');
      const first = known.get(`${unit.vgNumber}\t${subject}`);
      if (!first) {
        const row = { vgNumber: unit.vgNumber, subject, value, line: entry.line };
        known.set(`${unit.vgNumber}\t${subject}`, row);
        fresh.push(row);
      } else if (first.value !== value && isLive(line)) {
        const message = `${nameOf(unit, config)} has ${field} ${quoted(first.value)} on line ${first.line}. Keep one, or send the later in a file of its own.`;
        const tell = binding && !entry.loaded ? complain : remark;
        tell(run.file.findings, entry, [{ kind: NUMBER.repeated, message, field }]);
      }
    }
  }
  await saveStated(ledger, fresh);
}
