import { existsSync } from 'node:fs';
import type { ReadOptions } from '../codecs/read-options.js';
import { loadCatalog } from '../formats/catalog.js';
import type { Encoding } from '../formats/encodings.js';
import { UsageError } from '../model/errors.js';
import type { Severity } from '../model/finding.js';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';

export interface Options<Format extends string = string> {
  /** The file's name, which often tells its format and carries its header. By default, that of the path. */
  name?: string | undefined;
  /** The id of its format, which overrides detection. */
  format?: Format | undefined;
  /** A folder with definitions of your own. */
  formats?: string | undefined;
  encoding?: Encoding | undefined;
  /** Warnings count as errors. */
  strict?: boolean | undefined;
  /** Raises, lowers or silences finding codes. */
  severity?: Record<string, Severity | 'off'> | undefined;
  limits?: Partial<Limits> | undefined;
}

export async function readOptionsOf(options: Options): Promise<ReadOptions & { limits: Limits }> {
  const { format, formats, encoding, strict, severity, limits } = options;
  if (formats !== undefined && !existsSync(formats)) throw new UsageError(`There is no folder ${formats}.`);
  const catalog = await loadCatalog(formats);
  const id = format === undefined ? undefined : catalog.get(format).id;
  return { catalog, format: id, encoding, strict, severity, limits: { ...DEFAULT_LIMITS, ...limits } };
}
