import type { Encoding } from '../../formats/encodings.js';
import type { FindingKind } from '../../model/finding.js';
import type { Limits } from '../../model/limits.js';
import type { ReadContext } from '../codec.js';

export interface TextOptions {
  /** The format's own encoding. */
  expected: Encoding;
  /** The user's word on the encoding, which overrides detection. */
  encoding?: Encoding | undefined;
  limits: Limits;
  /** Hears of each departure from the format that was put right. */
  mended(kind: FindingKind, message: string): void;
  /** Hears of a reading that could be wrong. */
  doubted(kind: FindingKind, message: string): void;
}

/**
 * How a codec reads its text. In a table that people type, no way of saving it counts as a departure;
 * a `quiet` pass reports nothing at all.
 */
export function textOptions(
  context: Pick<ReadContext, 'findings' | 'limits' | 'encoding'>,
  expected: Encoding,
  typed: boolean | undefined,
  quiet = false,
): TextOptions {
  const ignore = (): void => undefined;
  const report: TextOptions['doubted'] = quiet ? ignore : (kind, message) => context.findings.once(kind, message);
  return {
    expected,
    encoding: context.encoding,
    limits: context.limits,
    mended: typed ? ignore : report,
    doubted: report,
  };
}
