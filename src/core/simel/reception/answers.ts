import { encodeText } from '../../../codecs/intake/charsets.js';
import type { Finding, FindingKind } from '../../../model/finding.js';
import type { Verdict } from '../../../model/report.js';
import { bytesSource } from '../../../model/source.js';
import type { IncomingFile } from '../../handler.js';
import type { SimelContext } from '../config.js';
import { FILE, SIMEL_FINDINGS } from '../findings.js';
import { OBJECTION_FINDINGS } from '../objections/findings.js';
import { isAnswerName } from '../outbound/answers.js';

const SUFFIXES: Record<Verdict['status'], string> = { accepted: 'ok', partial: 'bad2', rejected: 'bad' };

const TEXTS = new Map(
  [...SIMEL_FINDINGS, ...OBJECTION_FINDINGS].flatMap((kind) =>
    'answer' in kind ? [[kind.code, String(kind.answer)]] : [],
  ),
);
TEXTS.set('format.unknown', FILE.wrongName.answer);

/** Ours, for the faults that the guide's list of errors does not have. */
const BAD_RECORD = 'Formato de registro incorrecto';
const BAD_FILE = 'Formato de fichero incorrecto';

/** The words for each error in one file. A code may have several, and some end in the value that was expected. */
class Wording {
  /** Where this file's first error of a code has other words than the list's. */
  readonly #usual = new Map<string, string>();
  readonly #ofRecord = new Map<number, { code: string; text: string }>();
  readonly #heard = new Set<string>();

  hear({ code, record, expected, severity }: Finding, kind: FindingKind): void {
    const own = 'answer' in kind ? String(kind.answer) : this.#textOf(code);
    if (own && !this.#heard.has(code)) this.#usual.set(code, own);
    this.#heard.add(code);
    if (!record || severity !== 'error' || this.#ofRecord.has(record)) return;
    const text = [own ?? BAD_RECORD, expected].filter(Boolean).join(' ');
    if (text !== (this.#textOf(code) ?? BAD_RECORD)) this.#ofRecord.set(record, { code, text });
  }

  ofFile(code: string): string {
    return this.#textOf(code) ?? BAD_FILE;
  }

  ofRecord(record: number, code: string): string {
    const own = this.#ofRecord.get(record);
    return own?.code === code ? own.text : (this.#textOf(code) ?? BAD_RECORD);
  }

  #textOf(code: string): string | undefined {
    return this.#usual.get(code) ?? TEXTS.get(code);
  }
}

async function* refusalLines(file: IncomingFile, wording: Wording): AsyncIterable<Buffer> {
  const whole = file.findings.list.filter(({ severity, record }) => severity === 'error' && record === undefined);
  const ofFile = new Set(whole.map(({ code }) => `0;${wording.ofFile(code)};\n`));
  yield encodeText([...ofFile].join(''), 'latin9');
  for await (const refusals of file.refusals()) {
    const lines = refusals.map(
      ({ entry, code }) => `${entry.line};${wording.ofRecord(entry.number, code)};${entry.text}\n`,
    );
    yield encodeText(lines.join(''), 'latin9');
  }
}

/** Answers a file with `.ok`, with `.bad2` when some records were refused, or with `.bad` when nothing was loaded. */
export function answerer(file: IncomingFile, context: SimelContext): (verdict: Verdict) => Promise<void> {
  const wording = new Wording();
  file.findings.listen((finding, kind) => wording.hear(finding, kind));
  return async ({ status, records }) => {
    // An answer is never answered: two gateways would keep that up for ever.
    if (isAnswerName(file.name)) return;
    const name = `${file.name}.${SUFFIXES[status]}`;
    const source =
      status === 'accepted'
        ? bytesSource(name, encodeText(`${file.name};${records.accepted};\n`, 'latin9'))
        : { name, open: () => refusalLines(file, wording) };
    await context.send({
      to: { partner: file.sender.partner },
      format: status === 'accepted' ? 'simel.ok' : 'simel.bad',
      source,
    });
  };
}
