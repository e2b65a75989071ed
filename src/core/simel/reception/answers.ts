import { encodeText } from '../../../codecs/intake/charsets.js';
import type { Verdict } from '../../../model/report.js';
import type { IncomingFile } from '../../handler.js';
import type { SimelContext } from '../config.js';
import { FILE, SIMEL_FINDINGS } from '../findings.js';

const SUFFIXES: Record<Verdict['status'], string> = { accepted: 'ok', partial: 'bad2', rejected: 'bad' };

const TEXTS = new Map(SIMEL_FINDINGS.flatMap((kind) => ('answer' in kind ? [[kind.code, kind.answer]] : [])));
TEXTS.set('format.unknown', FILE.wrongName.answer);

/** Ours, for the faults that the guide's list of errors does not have. */
const BAD_RECORD = 'Formato de registro incorrecto';
const BAD_FILE = 'Formato de fichero incorrecto';

/** An answer is never answered: two gateways would keep that up for ever. */
export function isAnswerName(name: string): boolean {
  return /\.(ok|bad\d*)$/i.test(name);
}

async function* refusalLines(file: IncomingFile, expected: Map<number, string>): AsyncIterable<string> {
  const whole = file.findings.list.filter(({ severity, record }) => severity === 'error' && record === undefined);
  yield [...new Set(whole.map(({ code }) => `0;${TEXTS.get(code) ?? BAD_FILE};\n`))].join('');
  for await (const refusals of file.refusals()) {
    const lines = refusals.map(({ entry, code }) => {
      const text = [TEXTS.get(code) ?? BAD_RECORD, expected.get(entry.number)].filter(Boolean).join(' ');
      return `${entry.line};${text};${entry.text}\n`;
    });
    yield lines.join('');
  }
}

/** Answers a file with `.ok`, with `.bad2` when some records were refused, or with `.bad` when nothing was loaded. */
export function answerer(file: IncomingFile, context: SimelContext): (verdict: Verdict) => Promise<void> {
  // Some texts end in the value that the record should have had.
  const expected = new Map<number, string>();
  file.findings.listen((finding) => {
    if (finding.record && finding.expected) expected.set(finding.record, finding.expected);
  });
  return async ({ status, records }) => {
    if (isAnswerName(file.name)) return;
    async function* open(): AsyncIterable<Buffer> {
      const lines = status === 'accepted' ? [`${file.name};${records.accepted};\n`] : refusalLines(file, expected);
      for await (const text of lines) yield encodeText(text, 'latin9');
    }
    await context.send({
      to: { partner: file.sender.partner },
      source: { name: `${file.name}.${SUFFIXES[status]}`, open },
    });
  };
}
