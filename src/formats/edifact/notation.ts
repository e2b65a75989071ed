import type { KeyPath } from '../yaml-file.js';

/** A mistake in a table or a profile, with the keys that lead to it. */
export class LayoutMistake extends Error {
  constructor(
    readonly keys: KeyPath,
    message: string,
  ) {
    super(message);
  }
}

/** A word or a group in brackets. `*9` after it allows nine of it, and `!` makes it mandatory. */
export interface Term {
  word: string;
  members: Term[];
  most: number;
  mandatory: boolean;
}

const TOKEN = /(\()|(\w+|\))(?:\*([1-9]\d*))?(!)?|\S/g;

/** Reads the notation of segment and message tables: `UNH! (RFF DTM*9)*99 UNT!`. */
export function termsOf(text: string, keys: KeyPath): Term[] {
  const outer: Term[][] = [];
  let terms: Term[] = [];
  for (const [token, opening, word, most = 1, mandatory] of text.matchAll(TOKEN)) {
    const counts = { most: Number(most), mandatory: Boolean(mandatory) };
    if (opening) {
      outer.push(terms);
      terms = [];
    } else if (word === ')') {
      const members = terms;
      const enclosing = outer.pop();
      if (!enclosing || !members[0]?.word) throw new LayoutMistake(keys, 'A group is a word, and more, in brackets');
      terms = [...enclosing, { word: members[0].word, members, ...counts }];
    } else if (word) terms.push({ word, members: [], ...counts });
    else throw new LayoutMistake(keys, `"${token}" has no meaning here`);
  }
  if (outer.length > 0) throw new LayoutMistake(keys, 'A bracket is not closed');
  return terms;
}

/** A tag's three characters as one number, which is quicker to read and compare than a text. */
export function tagCode(tag: string): number {
  return (tag.charCodeAt(0) << 16) | (tag.charCodeAt(1) << 8) | tag.charCodeAt(2);
}

export const TAG = /^[A-Z0-9]{3}$/;
