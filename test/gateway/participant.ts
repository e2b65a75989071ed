import { cups, F1, f1Day } from '../core/simel/concentrator.js';
import { cli, lines, openHome, temporaryFolder, writeFile } from '../home.js';

export const POINT = cups(1);
export const DAY = lines(f1Day(POINT));
export const TO_REE = { from: 'office', format: 'simel.*', to: 'ree' };

/** Distributor 0063, whose back office sends through to the concentrator. */
export function participant(config = {}, options = {}) {
  const markets = { simel: { role: 'participant', id: '0063' } };
  return openHome(
    { markets, routes: [TO_REE], ...config, partners: { office: {}, ree: {}, ...config.partners } },
    options,
  );
}

export async function translated(to, name = F1, wire = DAY) {
  return (await cli('translate', writeFile(`${temporaryFolder()}/${name}`, wire), '--to', to)).stdout;
}

/** A day of measures as a back office would give it: the format and the records, and no more. */
export async function unnamed(change = (records) => records) {
  const { format, records } = JSON.parse(await translated('json'));
  return JSON.stringify({ format, records: change(records) });
}

export const statuses = async (home, partner) => (await home.sent(partner)).map(({ status }) => status);
