import { z } from 'zod';

// The kinds of value that Pathway's settings and job options share.

export const yearOption = z
  .union([z.string(), z.number().transform(String)], { error: 'Give a year, as yyyy' })
  .refine((text) => /^[12]\d{3}$/.test(text), 'Write a year as yyyy')
  .transform(Number);

export const typeOption = z.string().trim().toUpperCase().min(1).max(10);

/** A YAML list, or text with commas between its items. */
export function listOption<Item>(item: z.ZodType<Item, string>): z.ZodType<Item[]> {
  const split = (text: string): string[] => text.split(',').flatMap((part) => part.trim() || []);
  return z.union([z.array(z.string()), z.string().transform(split)]).pipe(z.array(item));
}

export const codesOption = listOption(z.string().toUpperCase());

/** Chooses VG numbers or assessments. With none of its keys, all are chosen. */
export const selectionOptions = {
  from: z.string().optional().describe('the first number of a range'),
  to: z.string().optional().describe('the last number of the range'),
  only: codesOption.optional().describe('these numbers alone, with commas between'),
};

export const referenceOptions = {
  fromReference: z.string().optional().describe("the first of a range of the assessments' references"),
  toReference: z.string().optional().describe('the last reference of the range'),
};

export interface Selection {
  from?: string | undefined;
  to?: string | undefined;
  only?: string[] | undefined;
}

/** Digits compare as numbers, so 15000 is in the range 9000 to 20000 and 150 is not. */
export function selector({ from, to, only }: Selection): (number: string) => boolean {
  const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
  const listed = only && new Set(only);
  return (number) =>
    (listed?.has(number) ?? true) &&
    (from === undefined || compare(number, from) >= 0) &&
    (to === undefined || compare(number, to) <= 0);
}
