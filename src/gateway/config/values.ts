import { z } from 'zod';

export const seconds = z.number().nonnegative();

export const compression = z.enum(['gzip', 'bzip2', 'zip', 'none']);
export type Packing = z.output<typeof compression>;

export function oneOrMore<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z.union([item.transform((one) => [one]), z.array(item)]);
}

/** A key with nothing after it stands for an empty mapping. */
export function orEmpty<T>(schema: z.ZodType<T>): z.ZodType<T> {
  return z.preprocess((value) => value ?? {}, schema);
}
