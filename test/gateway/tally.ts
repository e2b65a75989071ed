import { z } from 'zod';
import { tableDataset } from '../../src/core/dataset.js';
import { error } from '../../src/model/finding.js';
import { bytesSource } from '../../src/model/source.js';
import { saveRows } from '../../src/store/rows.js';
import { openHome } from '../home.js';

const CLOSED = error('tally.closed', 'The account is closed.');

const FORMAT = `
id: tally.entries
title: Entries
codec: delimited
names: ["entries-*"]
fields: [{ name: account, required: true, identifier: true }, { name: amount, type: integer, required: true }]
`;

/** A market that adds a row for every record it is given, so that anything applied twice shows. */
export async function tally(config = {}, format = FORMAT) {
  const state = { closed: new Set(), broken: false, applied: 0 };
  const isClosed = ({ account, amount }) => state.closed.has(account) || state.closed.has(`${account},${amount}`);
  const market = {
    id: 'tally',
    title: 'Tally',
    config: z.object({}),
    findings: [CLOSED],
    migrations: [
      {
        number: 1,
        name: 'rows',
        up: (schema) => schema.table('tally', { id: 'id', account: 'text', amount: 'integer' }),
      },
    ],
    datasets: [
      tableDataset({ id: 'tally.rows', title: 'Rows', table: 'tally', key: ['id'], columns: ['account', 'amount'] }),
    ],
    handlers: [
      {
        id: 'tally.entries',
        settings: z.object({ times: z.coerce.number().default(1) }),
        async apply(file, { ledger }) {
          state.applied += 1;
          for await (const entries of file.batches()) {
            const open = entries.filter(
              (entry) => !isClosed(entry.values) || !file.findings.record(entry, CLOSED, 'Closed.'),
            );
            await saveRows(
              ledger,
              'tally',
              open.map(({ values }) => ({ ...values, amount: values.amount * file.settings.times })),
            );
            if (state.broken && open.some(({ values }) => values.account === 'bug')) throw new TypeError('A bug.');
          }
        },
      },
    ],
    receive: (file, context) => ({
      admit: (apply) => apply(),
      async answer({ status }) {
        await context.send({
          to: { partner: file.sender.partner },
          source: bytesSource(`${file.name}.${status}`, status),
        });
      },
    }),
  };
  const keys = { markets: { tally: {} }, partners: { north: {}, south: {} }, ...config };
  const home = await openHome(keys, { markets: [market], files: { 'formats/entries.yaml': format } });
  const rows = async () => (await home.export('tally.rows')).map(({ account, amount }) => `${account},${amount}`);
  return Object.assign(home, { state, rows });
}

export const KEYED_FORMAT = `${FORMAT}key: [account]\n`;
