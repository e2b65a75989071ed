import { nameParts, writeName } from '../../../formats/file-names.js';
import type { DataRecord } from '../../../model/document.js';
import { type Instant, monthOf, parseInstant } from '../../../model/time.js';
import type { Outbound } from '../../market.js';
import { loadCalendar } from '../calendar/calendar.js';
import { MADRID, type SimelConfig, type SimelContext } from '../config.js';
import { FILE } from '../findings.js';
import { noteSent, versionsSent } from './store.js';

function stemOf(name: string): string {
  return name.replace(/\.\d+$/, '').toUpperCase();
}

/** The day and month of a file of measures are those of its records. */
function periodOf(first: DataRecord | undefined): DataRecord {
  const start = typeof first?.start === 'string' ? parseInstant(first.start) : undefined;
  const day = start && MADRID.dayOf(start);
  return day ? { day, month: monthOf(day) } : {};
}

/** The concentrator answers within 24 hours or, failing that, on the next working day. */
async function answerDue(context: SimelContext): Promise<Instant> {
  const { workingDays } = await loadCalendar(context);
  return MADRID.endOf(workingDays.after(MADRID.dayOf(context.now), 1));
}

export const outbound: Outbound<SimelConfig> = {
  async stamp(definition, given, { config, now, ledger }, first) {
    const sender = definition.parties?.sender;
    const usual: DataRecord = {
      ...periodOf(first),
      created: MADRID.dayOf(now),
      ...(sender && { [sender]: config.id ?? null }),
    };
    const header = { ...given };
    for (const part of nameParts(definition)) header[part] ??= usual[part] ?? null;
    const name = header.version === null && writeName(definition, { ...header, version: 0 });
    if (!name) return header;
    const [last] = await versionsSent(ledger, stemOf(name));
    return { ...header, version: last ? last.version + 1 : 0 };
  },

  async leaving({ id, name, header, findings }, context) {
    const { version } = header;
    if (typeof version !== 'number') return undefined;
    const stem = stemOf(name);
    // An answer knows its file only by name, so a name is used once.
    const earlier = (await versionsSent(context.ledger, stem)).find((sent) => sent.version === version);
    if (earlier) {
      const message = `File ${earlier.file} has left under this name. Leave the name and version out, and the next is given.`;
      findings.file(FILE.alreadyReceived, message);
    }
    await noteSent(context.ledger, { stem, version, file: id });
    return { reference: name.toUpperCase(), due: await answerDue(context) };
  },
};
