import type { DataRecord } from '../../../model/document.js';
import { daysOfMonth, lastDayOf, type Span } from '../../../model/spans.js';
import { monthOf } from '../../../model/time.js';
import type { Dataset } from '../../dataset.js';
import { type BilledItem, itemsOf } from '../billing/store.js';
import type { DuosConfig, DuosReadContext } from '../config.js';
import { loadPoints } from '../points/point.js';
import { hasPoints, pagesOfPoints } from '../points/store.js';
import { Statement } from '../tariffs/statement.js';
import { allUnchecked, compare, type Verdicts } from './comparison.js';
import { uncancelled } from './pairing.js';

type Where = Readonly<Record<string, string>>;

const ABOUT = ['invoice', 'item', 'supplier', 'month', 'mprn', 'tariff', 'from', 'to'] as const;

/** To the end of a month, whose peak may come after an item's last day. */
function spanOfAll(items: BilledItem[]): Span | undefined {
  const [from] = items.map((item) => item.from).sort();
  const last = items.map(lastDayOf).sort().at(-1);
  return from && last ? { from, to: daysOfMonth(monthOf(last)).to } : undefined;
}

/** Nothing is stored: the verdicts are worked out as they are read, so they follow data that comes after the bill. */
async function* verdictRows(context: DuosReadContext, where: Where, list: keyof Verdicts): AsyncIterable<DataRecord[]> {
  const { ledger } = context;
  const statement = await Statement.load(context);
  const anyPoints = await hasPoints(ledger);
  const isWanted = (item: BilledItem): boolean => ABOUT.every((key) => (where[key] ?? item[key]) === item[key]);

  for await (const mprns of where.mprn ? [[where.mprn]] : pagesOfPoints(ledger, 'duos_items')) {
    const standing = new Map([...(await itemsOf(ledger, mprns))].map(([mprn, items]) => [mprn, uncancelled(items)]));
    const spans = new Map<string, Span>();
    for (const [mprn, items] of standing) {
      const span = spanOfAll(items.filter(isWanted));
      if (span) spans.set(mprn, span);
    }
    yield (await loadPoints(ledger, statement, spans)).flatMap((point) =>
      (standing.get(point.mprn) ?? []).flatMap((item, _, all) => {
        if (!isWanted(item)) return [];
        const verdicts = anyPoints
          ? compare(point, item, all, statement)
          : allUnchecked(item, 'No meter points are loaded.');
        const about = Object.fromEntries(ABOUT.map((key) => [key, item[key]]));
        return verdicts[list].map((verdict) => ({ ...about, ...verdict }));
      }),
    );
  }
}

export const checkingDatasets: Dataset<DuosConfig>[] = [
  {
    id: 'duos.discrepancies',
    title: 'Billed charges that differ from our data',
    columns: [
      ...ABOUT,
      'charge',
      'band',
      'billed',
      'expected',
      'difference',
      'cause',
      'billedQuantity',
      'expectedQuantity',
    ],
    rows: (context, where) => verdictRows(context, where, 'discrepancies'),
  },
  {
    id: 'duos.unchecked',
    title: 'Billed charges that could not be checked',
    columns: [...ABOUT, 'charge', 'band', 'billed', 'billedQuantity', 'reason'],
    rows: (context, where) => verdictRows(context, where, 'unchecked'),
  },
];
