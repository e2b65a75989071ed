import type { Catalog } from '../formats/catalog.js';
import type { Encoding } from '../formats/encodings.js';
import type { Severity } from '../model/finding.js';
import { Findings } from '../model/findings.js';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.js';
import type { OpenOptions } from './open.js';

export interface ReadOptions {
  catalog: Catalog;
  limits?: Limits | undefined;
  /** The id of the file's format, which overrides detection. */
  format?: string | undefined;
  encoding?: Encoding | undefined;
  /** Warnings count as errors. */
  strict?: boolean | undefined;
  severity?: Readonly<Record<string, Severity | 'off'>> | undefined;
}

/** The options for one reading of one file, with findings of its own. */
export function openOptions(options: ReadOptions): OpenOptions {
  const { catalog, limits = DEFAULT_LIMITS, format, encoding, strict, severity } = options;
  return { catalog, limits, format, encoding, findings: new Findings({ strict, severity, cap: limits.findings }) };
}
