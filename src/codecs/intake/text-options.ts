import type { Encoding } from '../../formats/schema/common.js';
import type { ReadContext } from '../codec.js';
import type { TextOptions } from './text.js';

/** How a codec reads its text. In a table that people type, no way of saving it counts as a departure. */
export function textOptions(context: ReadContext, expected: Encoding, typed: boolean | undefined): TextOptions {
  const report: TextOptions['doubted'] = (kind, message) => context.findings.once(kind, message);
  return {
    expected,
    encoding: context.encoding,
    limits: context.limits,
    mended: typed ? () => undefined : report,
    doubted: report,
  };
}
