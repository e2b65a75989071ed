import Big from 'big.js';

/** An exact number in its shortest plain form: `12.5`, `-4`, `0`. */
export type Decimal = string;

export { Big };

export function decimalOf(value: Big.BigSource): Decimal {
  const number = new Big(value);
  return number.eq(0) ? '0' : number.toFixed();
}

export function sumOf(values: Iterable<Big.BigSource>): Big {
  let total = new Big(0);
  for (const value of values) total = total.plus(value);
  return total;
}

/** Rounds a half away from zero, so that a reversal mirrors its charge. */
export function roundHalfUp(value: Big.BigSource, decimals: number): Big {
  return new Big(value).round(decimals, Big.roundHalfUp);
}
