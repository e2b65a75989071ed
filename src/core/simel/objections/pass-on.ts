import { optionalText } from '../../../model/values.js';
import type { Handler } from '../../handler.js';
import type { SimelConfig } from '../config.js';
import { loadParticipants } from '../participants/store.js';
import { WORDED } from './findings.js';

/** The concentrator does not look into an INME file: it hands it to the other party in its name. */
export const passOnHandler: Handler<SimelConfig> = {
  id: 'simel.INME',
  role: 'operator',
  unread: true,
  async apply({ definition, header, wire, findings }, context) {
    const kind = definition?.parties?.recipient === 'distributor' ? 'distributor' : 'retailer';
    const party = optionalText(header, kind) ?? '';
    const known = (await loadParticipants(context.ledger)).validityOf(kind, party);
    if (!known && findings.file(WORDED.unknownParticipant, `${party} is not a ${kind}. Correct the file's name.`))
      return;
    await context.send({ to: { party }, source: wire, format: definition?.id });
  },
};
