import { ean, GRID, RIVAL, SUPPLIER } from '../../../codecs/edifact/interchanges.js';
import { openHome } from '../../../home.js';

const MONDAY = '2020-11-09T09:00:00Z';

/** Asks for a CONTRL; and marks a test as well. Both follow the reference in UNB. */
export const ASKING = { rest: '++++1' };
export const TESTING = { rest: '++++1++1' };

export const segmentsOf = (text) => text.slice(9).match(/(?:\?.|[^'?])+/g);

/** What a partner was sent in a format: for each file, the segments between its UNH and its UNT. */
export async function sentAs(home, format, partner = 'supplier') {
  const files = (await home.sent(partner)).filter((file) => file.format === format);
  return files.map(({ text }) => segmentsOf(text).slice(2, -2));
}

/** A grid operator that manages access points 1 to 3. */
export async function gridOperator(config = {}) {
  const partners = { supplier: { ids: { umig: SUPPLIER } }, rival: { ids: { umig: RIVAL } } };
  const home = await openHome(
    { markets: { umig: { role: 'operator', id: GRID } }, partners, ...config },
    { now: MONDAY },
  );
  await home.load('umig.access-points', [
    'ean,energy,smart,meters,ev,compensation,production,dials,slp,supplier,from,to',
    ...[1, 2, 3].map((point) => `${ean(point)},electricity,yes,1,no,no,no,5,S11,${SUPPLIER},2020-01-01,`),
  ]);
  let count = 0;
  home.receive = (content, from = 'supplier') => home.submit(`${++count}.edi`, content, { from });
  home.requested = async () => (await home.export('umig.requests')).map(({ id }) => id).sort();
  return home;
}

/** A supplier whose back office's files go to the grid operator. */
export function supplier(config = {}) {
  return openHome(
    {
      markets: { umig: { role: 'participant', id: SUPPLIER } },
      partners: { grid: { ids: { umig: GRID } }, office: {} },
      routes: [{ from: 'office', to: 'grid', as: 'wire' }],
      ...config,
    },
    { now: MONDAY },
  );
}
