/** The ways in which a document is written: its format's own syntax, and four that every format shares. */
export const FORMS = ['wire', 'json', 'ndjson', 'csv', 'xml'] as const;

export type Form = (typeof FORMS)[number];
export type CommonForm = Exclude<Form, 'wire'>;

/** `F1_0040_20190305_20190306.0.ndjson` holds `F1_0040_20190305_20190306.0`. */
export function withoutFormSuffix(name: string): string {
  return name.replace(/(?<=.)\.(json|ndjson|jsonl|csv|xml)$/i, '');
}
