/** A file's text with nothing left in it that a terminal would obey. It keeps its length, so that marks line up. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) => (character === '\t' ? ' ' : '·'));
}
