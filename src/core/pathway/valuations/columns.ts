import type { Column } from '../../../codecs/codec.js';
import type { Code } from '../register/store.js';

/** A column of amounts, and the valuation type that it carries. */
export interface ValueColumn {
  name: string;
  /** Absent when it belongs to none. */
  type: string | undefined;
  adjusted: boolean;
  /** Only its place in the layout gave it its type. */
  byPlace: boolean;
}

/** Numbers that layouts hold beside their valuations. */
const NOT_VALUES = new RegExp(
  '^(vgNumber|tenancy|roll|assessment|suffix|propertyId|m(ajor|inor)Walk|year|correction|reason|' +
    'improvementsValue|trees|grossRental|postcode|district|prior.+|.*area)$',
  'i',
);

function plain(name: string): string {
  return name.toUpperCase().replace(/[^A-Z\d]/g, '');
}

/** `LVAdjusted` and `adjustedLV` are the adjusted value of the column `LV`. */
function baseOf(name: string): { base: string; adjusted: boolean } {
  const base = plain(name).replace(/^ADJUSTED(?=.)|(?<=.)ADJUSTED$/, '');
  return { base, adjusted: base !== plain(name) };
}

export interface Mapping {
  types: Code[];
  /** Columns that are neither valuations nor unaccounted for. */
  ignored: string[];
  /** Columns that hold something else, unless a valuation type has their name. */
  facts?: string[];
  /** The type that a column improvementsValue carries, which no other column can then take by its place. */
  improvementsType?: string;
  /** False where columns may come in any order, so that their place says nothing. */
  ordered: boolean;
}

/**
 * A column named after a valuation type carries that type, and `value2` the type of tape sequence 2.
 * The other columns of numbers take the sequences that are left, in order.
 */
export function valueColumns(
  columns: Pick<Column, 'name' | 'type'>[],
  { types, ignored, facts = [], improvementsType, ordered }: Mapping,
): ValueColumn[] {
  const named = (base: string): Code | undefined =>
    types.find(({ code }) => plain(code) === base) ?? types.find(({ sequence }) => `VALUE${sequence}` === base);
  const skipped = new Set(ignored.map(plain));
  const candidates = columns.flatMap(({ name, type }) => {
    const { base, adjusted } = baseOf(name);
    const isNumber = (type === 'decimal' || type === 'integer') && !NOT_VALUES.test(name) && !facts.includes(name);
    const wanted = !skipped.has(plain(name)) && (isNumber || named(base) !== undefined);
    return wanted ? [{ name, base, adjusted }] : [];
  });

  const claimed = new Set(candidates.filter(({ adjusted }) => !adjusted).map(({ base }) => named(base)));
  if (columns.some(({ name }) => name === 'improvementsValue'))
    claimed.add(types.find(({ code }) => code === improvementsType));
  const free = types
    .filter((type) => type.sequence !== null && !claimed.has(type))
    .sort((a, b) => Number(a.sequence) - Number(b.sequence));
  const placed = candidates.filter(
    ({ base, adjusted }) => ordered && !adjusted && !named(base) && !/^VALUE\d+$/.test(base),
  );
  const byPlace = new Map(placed.map(({ base }, index) => [base, free[index]]));

  return candidates.map(({ name, base, adjusted }) => ({
    name,
    adjusted,
    type: (named(base) ?? byPlace.get(base))?.code,
    byPlace: byPlace.get(base) !== undefined,
  }));
}
