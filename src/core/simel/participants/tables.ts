import type { Entry } from '../../../model/document.js';
import type { Period } from '../../../model/period.js';
import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import type { IncomingFile } from '../../handler.js';
import { referenceHandler } from '../../reference-data.js';
import { INVENTORY } from '../findings.js';
import type { ListedCode } from '../reception/store.js';
import type { Combination, Delegation, ParticipantRow } from './store.js';

const PARTICIPANTS = { id: 'simel.participants', table: 'simel_participants', key: ['code', 'kind'] } as const;
const DELEGATIONS = { id: 'simel.delegations', table: 'simel_delegations', key: ['participant', 'from'] } as const;
const CODES = { id: 'simel.codes', table: 'simel_codes', key: ['list', 'code'] } as const;
const COMBINATIONS = {
  id: 'simel.combinations',
  table: 'simel_combinations',
  key: ['voltage', 'tariff', 'timeBands', 'from'],
} as const;

function periodOf(entry: Entry, { findings }: IncomingFile): Period {
  const period = { from: text(entry.values, 'from'), to: optionalText(entry.values, 'to') };
  if (period.to !== null && period.to <= period.from) {
    const message = 'The end must come after the start. Correct the dates.';
    findings.record(entry, INVENTORY.startAfterEnd, message, { field: 'to' });
  }
  return period;
}

function participantOf(entry: Entry, file: IncomingFile): ParticipantRow {
  const kind = entry.values.kind === 'distributor' ? 'distributor' : 'retailer';
  return { code: text(entry.values, 'code'), kind, ...periodOf(entry, file) };
}

function delegationOf(entry: Entry, file: IncomingFile): Delegation {
  const participant = text(entry.values, 'participant');
  const delegate = text(entry.values, 'delegate');
  if (participant === delegate) {
    const message = 'A participant cannot delegate to itself. To end a delegation, give it an end date.';
    file.findings.record(entry, INVENTORY.selfDelegation, message, { field: 'delegate' });
  }
  return { participant, delegate, ...periodOf(entry, file) };
}

function combinationOf(entry: Entry, file: IncomingFile): Combination {
  return {
    voltage: text(entry.values, 'voltage'),
    tariff: text(entry.values, 'tariff'),
    timeBands: text(entry.values, 'timeBands'),
    ...periodOf(entry, file),
  };
}

function codeOf({ values }: Entry): ListedCode {
  return { list: text(values, 'list'), code: text(values, 'code'), meaning: optionalText(values, 'meaning') };
}

/** What the operator's staff keep up: who takes part, and which codes are valid. */
export const referenceTables = {
  handlers: [
    referenceHandler<ParticipantRow>({ ...PARTICIPANTS, row: participantOf }),
    referenceHandler<Delegation>({ ...DELEGATIONS, row: delegationOf }),
    referenceHandler<Combination>({ ...COMBINATIONS, row: combinationOf }),
    referenceHandler<ListedCode>({ ...CODES, row: codeOf }),
  ],
  datasets: [
    tableDataset<ParticipantRow>({ ...PARTICIPANTS, title: 'Participants', columns: ['code', 'kind', 'from', 'to'] }),
    tableDataset<Delegation>({
      ...DELEGATIONS,
      title: 'Delegations',
      columns: ['participant', 'delegate', 'from', 'to'],
    }),
    tableDataset<Combination>({
      ...COMBINATIONS,
      title: 'Valid combinations of voltage, tariff and time bands',
      columns: ['voltage', 'tariff', 'timeBands', 'from', 'to'],
    }),
    tableDataset<ListedCode>({ ...CODES, title: 'Full code lists', columns: ['list', 'code', 'meaning'] }),
  ],
};
