import type { Encoding } from '../../formats/encodings.js';
import type { ReadContext } from '../codec.js';
import type { TextOptions } from './text.js';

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
