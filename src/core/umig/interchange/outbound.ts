import { isSet } from '../../../codecs/edifact/envelope.js';
import { optionalText } from '../../../model/values.js';
import type { Outbound } from '../../market.js';
import type { UmigConfig } from '../config.js';
import { acknowledgementOf, addressed } from './send.js';

/** A back office's file gets its envelope, and asks for a CONTRL unless it says otherwise. */
export const outbound: Outbound<UmigConfig> = {
  async stamp({ codec }, header, context) {
    if (codec !== 'edifact') return header;
    const recipient = header.recipient ?? context.config.gridOperator ?? null;
    return addressed({ ...header, recipient, acknowledge: header.acknowledge ?? '1' }, context);
  },
  async leaving({ definition, header }, { now }) {
    const reference = definition?.codec === 'edifact' ? optionalText(header, 'reference') : null;
    return reference && isSet(header.acknowledge) ? acknowledgementOf(reference, now) : undefined;
  },
};
