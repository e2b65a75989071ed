import type { ValueField } from './schema/field.js';
import type { KeyPath } from './yaml-file.js';

export type Mistake = [keys: KeyPath, message: string];

function patternMistake(pattern: string): string | undefined {
  const tokens = pattern.toLowerCase().match(/yyyy|ccyy|yy|mmm|mm|dd|hh|ss|[dmyhs]/g) ?? [];
  const times = (token: string): number => tokens.filter((other) => other === token).length;
  if (!/yy/i.test(pattern)) return 'A date pattern needs a year: yyyy or yy';
  const single = tokens.find((token) => token.length === 1);
  if (single) return `Write "${single}" twice: a pattern's parts have a fixed number of digits`;
  // Minutes are spelt like months, and are told from them by following the hour.
  const minutes = Number(/hh.?mm/i.test(pattern));
  const repeated = tokens.find((token) => times(token) > 1 + (token === 'mm' ? minutes : 0));
  return repeated && `The pattern has "${repeated}" twice`;
}

/** The mistakes that a field of any codec can have. */
export function* fieldMistakes(
  field: ValueField,
  earlier: { name: string }[],
  zone: string | undefined,
): Iterable<Mistake> {
  if (earlier.some(({ name }) => name === field.name)) yield [['name'], `Two fields are named "${field.name}"`];
  if (field.type === 'code' && !field.values) yield [['type'], 'A code needs `values` or a `list`'];
  if (field.type === 'instant' && field.pattern && !zone) yield [['pattern'], "Local times need the format's `zone`"];
  for (const mistake of field.pattern?.map(patternMistake) ?? []) if (mistake) yield [['pattern'], mistake];
  if (field.impliedDecimals && field.type !== 'decimal') {
    yield [['impliedDecimals'], 'Only a field of `type: decimal` has decimals'];
  }
  if (field.type !== 'decimal' && field.type !== 'integer') return;
  for (const [index, check] of (field.checks ?? []).entries()) {
    const wrong = (['min', 'max'] as const).find((bound) => !/^-?\d+(\.\d+)?$/.test(check[bound] ?? '0'));
    if (wrong) yield [['checks', index, wrong], 'The bound of a number must be a plain number'];
  }
}
