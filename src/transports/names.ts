/** Names that senders use while they write. */
export function isUnfinished(name: string): boolean {
  return name.startsWith('.') || /\.(part|tmp|filepart)$/i.test(name);
}

const LONGEST_NAME = 255;

/** A name that stays in its folder and is not taken for an unfinished file, whatever it was made from. */
export function safeName(name: string): string {
  let safe = name.replace(/[/\\\p{Cc}]/gu, '_').replace(/^\./, '_') || '_';
  if (isUnfinished(safe)) safe += '_';
  // The end is kept, as it tells an answer's kind.
  while (Buffer.byteLength(safe) > LONGEST_NAME) safe = `_${[...safe].slice(2).join('')}`;
  return safe;
}
