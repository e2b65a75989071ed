import { optionalText, text } from '../../../model/values.js';
import { tableDataset } from '../../dataset.js';
import { referenceHandler } from '../../reference-data.js';
import { INVENTORY } from '../findings.js';
import type { ParticipantRow } from './store.js';

const PARTICIPANTS = { id: 'simel.participants', table: 'simel_participants', key: ['code', 'kind'] } as const;

export const participantsHandler = referenceHandler<ParticipantRow>({
  ...PARTICIPANTS,
  row(entry, { findings }) {
    const { values } = entry;
    const row = {
      code: text(values, 'code'),
      kind: text(values, 'kind'),
      from: text(values, 'from'),
      to: optionalText(values, 'to'),
    };
    if (row.to !== null && row.to <= row.from) {
      findings.record(entry, INVENTORY.startAfterEnd, 'The participant must end after it starts. Correct the dates.', {
        field: 'to',
      });
    }
    return row;
  },
});

export const participantsDataset = tableDataset<ParticipantRow>({
  ...PARTICIPANTS,
  title: 'Participants',
  columns: ['code', 'kind', 'from', 'to'],
});
