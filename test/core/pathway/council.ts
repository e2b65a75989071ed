import { parse } from 'csv-parse/sync';
import { lines, openHome } from '../../home.js';

export const [A, B, C] = ['0012300400', '0012300500', '0012300600'];
export const Y2025 = { year: '2025', effective: '2025-07-01' };
export const Y2026 = { year: '2026', effective: '2026-07-01' };

/** Each finding as its code without the market, and its line if it has one. */
export const found = ({ findings = [] }) =>
  findings.map(({ code, line }) => `${code.replace('pathway.', '')}${line ? ` ${line}` : ''}`);

export const pick = (rows, ...columns) =>
  rows.map((row) =>
    columns
      .map((column) => row[column] ?? '')
      .join(' ')
      .trim(),
  );

/** A council on 10 August 2026, with the types LV, CV and AVG, and the current numbers A, B and C. */
export async function council({ pathway = {}, properties = [A, B, C], files = {}, ...config } = {}) {
  const home = await openHome({ markets: { pathway }, ...config }, { now: '2026-08-10T02:00:00Z', files });
  await home.load('pathway.valuation-types', ['code,sequence', 'LV,1', 'CV,2', 'AVG,']);
  if (properties.length > 0) await home.load('pathway.properties', ['vgNumber,tenancy,status', ...properties]);
  let count = 0;
  const send = (format, rows, settings = {}, request = {}) =>
    home.submit(`supply-${++count}.txt`, lines(rows), { format, settings, ...request });
  const staffFiles = async (ending) => (await home.sent('staff', 'utf8')).filter(({ name }) => ending.test(name));
  return Object.assign(home, {
    send,
    staffFiles,
    supply: (rows, settings = Y2026, request = {}) =>
      send('pathway.valuations', ['vgNumber,LV,CV', ...rows], settings, request),
    values: async (where) =>
      pick(await home.export('pathway.valuations', where), 'vgNumber', 'correction', 'type', 'value'),
    /** The rows of the last report of that name. */
    report: async (name) => parse((await staffFiles(new RegExp(`\\.${name}\\.csv$`))).at(-1).text, { columns: true }),
    imports: async (kind = 'import') =>
      (await staffFiles(new RegExp(`^pathway-${kind}`))).map(({ text }) => parse(text, { columns: true })),
    pathway: (job, input, request) => home.job('pathway', job, input, request),
  });
}
