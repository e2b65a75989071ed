import { crc32 } from 'node:zlib';
import type { Entry } from '../../model/document.js';
import type { IncomingFile } from '../handler.js';
import { LOADING } from './findings.js';

type KeyOf = (entry: Entry) => unknown[];

function declaredKey({ definition }: IncomingFile): KeyOf {
  return ({ values, number }) => definition?.key?.map((field) => values[field]) ?? [number];
}

/** Whether a row would replace a different one of its own file. Only a checksum of each is kept. */
function rivalTest(keyOf: KeyOf): (entry: Entry) => boolean {
  const seen = new Map<string, number>();
  return (entry) => {
    const [key, content] = [JSON.stringify(keyOf(entry)), crc32(JSON.stringify(entry.values))];
    const earlier = seen.get(key) ?? content;
    seen.set(key, content);
    return earlier !== content;
  };
}

/** For charges and prices. The whole file is refused, or a replay of the one row would replace the other after all. */
export function refusingRivals(file: IncomingFile, advice: string, keyOf = declaredKey(file)): (entry: Entry) => void {
  const isRival = rivalTest(keyOf);
  return (entry) => {
    if (!isRival(entry)) return;
    file.findings.file(
      LOADING.rivalRow,
      `This row would replace an earlier one of the file. ${advice}`,
      entry.locate(),
    );
  };
}

/** For facts about a point, where the later row may well be a correction. */
export function warningOfRivals(file: IncomingFile, advice: string): (entry: Entry) => void {
  const isRival = rivalTest(declaredKey(file));
  return (entry) => {
    if (!isRival(entry)) return;
    file.findings.record(entry, LOADING.rowRepeated, `This row replaces an earlier one of the file. ${advice}`);
  };
}
