import { FORMAT } from '../../../codecs/findings.js';
import { unencodable } from '../../../codecs/intake/charsets.js';
import type { DataRecord } from '../../../model/document.js';
import { quoted } from '../../../model/finding.js';
import { Refused } from '../../refused.js';

/**
 * What a record says is written again, in acknowledgements and answers. A file saved as UTF-8, or with another
 * separator, can hold characters that those cannot.
 */
export function canBeWrittenAgain({ values }: { values: DataRecord }): Refused | undefined {
  for (const [field, value] of Object.entries(values)) {
    const character = typeof value === 'string' && (/[;\r\n]/.exec(value)?.[0] ?? unencodable(value, 'latin9'));
    if (!character) continue;
    const message = `${field} holds ${quoted(character)}, which a SIMEL file cannot. Use ISO 8859-15, without semicolons or line breaks.`;
    return new Refused(FORMAT.doesNotFit, message, { field });
  }
  return undefined;
}
