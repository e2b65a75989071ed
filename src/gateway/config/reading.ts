import { existsSync } from 'node:fs';
import { z } from 'zod';
import { YamlFile } from '../../formats/yaml-file.js';
import { DEFAULT_LIMITS, type Limits } from '../../model/limits.js';
import { configPath } from '../home.js';

const limit = z.int().positive().optional();

/** The keys that bear on reading a file, which `validate` and `translate` also heed. */
export const readingKeys = {
  severity: z.record(z.string(), z.enum(['error', 'warning', 'off'])).default({}),
  limits: z
    .strictObject(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, limit])))
    .optional()
    .transform((given): Limits => ({ ...DEFAULT_LIMITS, ...given })),
};

const reading = z.looseObject(readingKeys);

export function loadReadingConfig(home: string): Pick<z.output<typeof reading>, 'severity' | 'limits'> {
  const file = existsSync(configPath(home)) ? new YamlFile(configPath(home)) : undefined;
  const { severity, limits } = file ? file.check(reading, file.data ?? {}) : reading.parse({});
  return { severity, limits };
}
