import { LayoutMistake, TAG, type Term, tagCode, termsOf } from './notation.js';

/** A place for a segment in a message's table. */
export interface Station {
  /** Its position in the table, from 0 for UNH. */
  index: number;
  tag: string;
  /** How often it may come in a row; for the first segment of a group, how often the group may. */
  most: number;
  mandatory: boolean;
  startsGroup: boolean;
  /** The first segment of the group that it, or the group that it starts, is in. */
  parent: Station | undefined;
  /** Where each segment that may come next belongs, by the code of its tag. */
  moves: Map<number, Move>;
}

export interface Move {
  to: Station;
  /** It repeats a segment or a group. */
  repeats: boolean;
  /** The mandatory segments that it passes over. */
  skipped: Station[];
}

export interface Structure {
  start: Station;
  stations: Station[];
}

/** A segment belongs at the nearest place ahead: in its own group, in a repeat of that, or in an outer group. */
function addMoves(from: Station, stations: Station[]): void {
  const skipped: Station[] = [];
  const add = (to: Station, repeats: boolean): void => {
    if (!from.moves.has(tagCode(to.tag))) from.moves.set(tagCode(to.tag), { to, repeats, skipped: [...skipped] });
  };
  const advance = (parent: Station | undefined, after: Station): void => {
    for (const station of stations.filter((other) => other.parent === parent && other.index > after.index)) {
      add(station, false);
      if (station.mandatory) skipped.push(station);
    }
  };
  advance(from, from);
  for (let station: Station | undefined = from; station; station = station.parent) {
    if (station.most > 1) add(station, true);
    advance(station.parent, station);
  }
  // What may come only once is known as a repeat too, so that it can be reported as one.
  skipped.length = 0;
  for (let station: Station | undefined = from; station; station = station.parent) add(station, true);
}

function compile(text: string, key: string): Structure {
  const keys = ['structures', key];
  const stations: Station[] = [];
  const place = ({ word: tag, members, most, mandatory }: Term, parent: Station | undefined): void => {
    if (!TAG.test(tag)) throw new LayoutMistake(keys, `"${tag}" is no segment tag`);
    const startsGroup = members.length > 0;
    const station = { index: stations.length, tag, most, mandatory, startsGroup, parent, moves: new Map() };
    stations.push(station);
    for (const member of members.slice(1)) place(member, station);
  };
  for (const term of termsOf(text, keys)) place(term, undefined);
  const [start] = stations;
  if (start?.tag !== 'UNH' || stations.at(-1)?.tag !== 'UNT') {
    throw new LayoutMistake(keys, 'A message starts with UNH and ends with UNT');
  }
  for (const station of stations) addMoves(station, stations);
  return { start, stations };
}

const compiled = new Map<string, Structure>();

/** The table for a message identifier, if one is declared. Formats that declare the same table share it. */
export function structureOf(declared: Record<string, string>, identifier: readonly string[]): Structure | undefined {
  const key = [identifier.slice(0, 3).join(':'), identifier[0] ?? ''].find((name) => Object.hasOwn(declared, name));
  const text = key && declared[key];
  if (!key || !text) return undefined;
  const structure = compiled.get(text) ?? compile(text, key);
  compiled.set(text, structure);
  return structure;
}
