import { z } from 'zod';
import { FORMS } from '../../codecs/forms/form.js';
import type { Catalog } from '../../formats/catalog.js';
import type { Mistake } from '../../formats/yaml-file.js';
import { fits } from '../patterns.js';
import { compression, oneOrMore } from './values.js';

export const route = z.strictObject({
  from: oneOrMore(z.string()).optional(),
  format: oneOrMore(z.string()).optional(),
  status: oneOrMore(z.enum(['accepted', 'partial', 'rejected'])).optional(),
  to: oneOrMore(z.string()).refine((names) => names.length > 0, 'Name a partner'),
  as: z.enum(FORMS, { error: `Use ${FORMS.join(', ')}; another layout goes under layout` }).default('wire'),
  layout: z.string().optional(),
  compress: compression.optional(),
  outward: z.boolean().optional(),
  preflight: z.boolean().optional(),
});

export type Route = z.output<typeof route>;

export function* routeMistakes(routes: Route[], partners: string[], catalog: Catalog): Iterable<Mistake> {
  for (const [index, { from = [], to, format = [], layout, as, outward, preflight }] of routes.entries()) {
    const mistake = (key: string, message: string): Mistake => [['routes', index, key], message];
    for (const pattern of from)
      if (!partners.some((name) => fits(pattern, name))) yield mistake('from', `There is no partner "${pattern}"`);
    for (const name of to) if (!partners.includes(name)) yield mistake('to', `There is no partner "${name}"`);
    for (const pattern of format)
      if (!catalog.all.some(({ id }) => fits(pattern, id))) yield mistake('format', `No format fits "${pattern}"`);
    if (layout && !catalog.find(layout)) yield mistake('layout', `There is no format "${layout}"`);
    if ((outward || preflight) && as !== 'wire') yield mistake('as', 'A file leaves for a market as wire');
    if (preflight && outward === false) yield mistake('preflight', 'Only an outward route has a preflight');
  }
}
