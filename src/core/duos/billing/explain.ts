import { z } from 'zod';
import type { DataRecord } from '../../../model/document.js';
import { UsageError } from '../../../model/errors.js';
import { daysOfMonth, spanText } from '../../../model/spans.js';
import type { Month } from '../../../model/time.js';
import type { Job } from '../../job.js';
import { type Item, type Line, pounds } from '../charges/item.js';
import { expectedFor, spanOwed } from '../checking/expected.js';
import { uncancelled } from '../checking/pairing.js';
import type { DuosConfig } from '../config.js';
import { monthInput } from '../jobs.js';
import { loadPoints } from '../points/point.js';
import { Statement } from '../tariffs/statement.js';
import { billedMonths } from './accounts.js';
import { chargeRows } from './datasets.js';
import { itemsByMonth } from './periods.js';
import { type BilledItem, itemsOf } from './store.js';

interface Section {
  text: string[];
  rows: DataRecord[];
}

function described(line: Line): string {
  const working = line.working || (line.quantity === null ? '' : `quantity ${line.quantity}`);
  const name = [line.charge, line.band].filter(Boolean).join(' ');
  return `  ${name.padEnd(14)}${pounds(line.amount).padStart(12)}  ${working}`.trimEnd();
}

function billedSection(item: BilledItem): Section {
  const heading = `Billed on invoice ${item.invoice}, item ${item.item} (${item.type}): ${item.supplier}, ${item.tariff}, ${spanText(item)}`;
  return {
    text: [heading, ...item.lines.map(described)],
    rows: chargeRows(item).map((row) => ({ source: 'billed', ...row })),
  };
}

function expectedSection(mprn: string, item: Item): Section {
  const { supplier, tariff, lines, gaps } = item;
  const about = { source: 'expected', supplier, mprn, tariff };
  return {
    text: [
      `From our data as it stands: ${supplier}, ${tariff}, ${spanText(item)}`,
      ...lines.map(described),
      ...gaps.map(({ message }) => `  ! ${message}`),
    ],
    rows: [
      ...lines.map((line) => ({ ...about, ...line })),
      ...gaps.map(({ kind, message }) => ({ ...about, code: kind.code, message })),
    ],
  };
}

function sameFigures(item: Item, billed: BilledItem): boolean {
  const figures = ({ supplier, lines }: Item | BilledItem): string =>
    JSON.stringify([supplier, lines.map(({ working: _, ...line }) => line)]);
  return figures(item) === figures(billed);
}

export const explainJob: Job<DuosConfig, { mprn: string; month: Month }> = {
  name: 'explain',
  summary: "show the arithmetic of a meter point's charges in a month",
  input: monthInput.extend({ mprn: z.string().describe('the meter point') }),
  arguments: ['mprn'],
  changes: false,
  async run({ mprn, month }, context) {
    const { ledger, config } = context;
    const all = (await itemsOf(ledger, [mprn])).get(mprn) ?? [];
    const billed = all.filter((item) => item.month === month || item.periodMonth === month);
    const { from, to } = daysOfMonth(month);
    const span = { from: [from, ...billed.map((item) => item.from)].sort()[0] ?? from, to };
    const statement = await Statement.load(context);
    const [point] = await loadPoints(ledger, statement, new Map([[mprn, span]]));
    if (!point || (point.slices.length === 0 && all.length === 0))
      throw new UsageError(`There is no meter point ${mprn}.`);

    const [first = month] = await billedMonths(ledger);
    const periods = new Map(billed.map((item) => [`${spanText(item)} ${item.adjustment}`, item]));
    const standing = uncancelled(all);
    const expected =
      config.role === 'participant' && billed.length > 0
        ? [...periods.values()].flatMap((item) =>
            expectedFor(point, item, [spanOwed(point, item, standing)], statement),
          )
        : (itemsByMonth(point, [month], first, statement).get(month) ?? []);
    const news = expected.filter((item) => !billed.some((old) => !old.reversedBy && sameFigures(item, old)));
    const sections = [...billed.map(billedSection), ...news.map((item) => expectedSection(mprn, item))];
    return {
      rows: sections.flatMap(({ rows }) => rows),
      text: sections.map(({ text }) => text.join('\n')).join('\n\n') || `${mprn} has no charges for ${month}.`,
    };
  },
};
