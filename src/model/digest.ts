import { createHash } from 'node:crypto';

const PIECE = 64 * 1024;

function writeJson(value: unknown, write: (text: string) => void): void {
  if (Array.isArray(value)) {
    write('[');
    for (const [index, item] of value.entries()) {
      if (index > 0) write(',');
      writeJson(item ?? null, write);
    }
    write(']');
  } else if (typeof value === 'object' && value !== null) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    write('{');
    for (const [index, [key, member]] of members.entries()) {
      write(`${index > 0 ? ',' : ''}${JSON.stringify(key)}:`);
      writeJson(member, write);
    }
    write('}');
  } else write(JSON.stringify(value));
}

/** The SHA-256 of what `JSON.stringify` gives for plain data, without holding that text. */
export function digestOfJson(value: unknown): string {
  const hash = createHash('sha256');
  let held = '';
  writeJson(value, (text) => {
    held += text;
    if (held.length < PIECE) return;
    hash.update(held);
    held = '';
  });
  return hash.update(held).digest('hex');
}
