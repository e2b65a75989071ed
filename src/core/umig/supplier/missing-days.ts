import type { DataRecord } from '../../../model/document.js';
import { groupBy } from '../../../model/grouping.js';
import { addDays, type Day, eachDay, earlierOf } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import type { Dataset } from '../../dataset.js';
import type { UmigConfig } from '../config.js';
import { exportTimeOf, lastDueDay } from '../measures/calendar.js';
import { CONTINUOUS, type Direction, INJECTION, OFFTAKE } from '../points/configuration.js';
import { activates } from '../points/facts.js';
import { loadMasterData, type MasterDataRow } from '../points/store.js';
import { loadSeriesKeys, type SeriesKey } from '../series/store.js';
import { loadContractEnds, loadEffectiveRequests, pagesOfEans } from './store.js';

/** From this day on, series are expected in these directions. Without any given, in those that have ever come. */
interface Turn {
  ean: string;
  from: Day;
  directions: readonly Direction[] | undefined;
}

const DIRECTIONS = [OFFTAKE, INJECTION] as const;

function turnOf({ ean, from, slp, registers }: MasterDataRow): Turn {
  if (!slp.startsWith('R')) return { ean, from, directions: [] };
  const directions = DIRECTIONS.filter((direction) => registers.split(' ').includes(CONTINUOUS[direction]));
  return { ean, from, directions: directions.length > 0 ? directions : undefined };
}

/** Of several on one day, the last counts. */
async function loadTurns(ledger: Ledger, eans: readonly string[]): Promise<Turn[]> {
  const ends = await loadContractEnds(ledger, eans);
  const requests = await loadEffectiveRequests(ledger, eans);
  return [
    ...ends.map(({ ean, date }) => ({ ean, from: date, directions: [] })),
    ...requests
      // A contract that ends on the day of its switch never began.
      .filter(
        (made) =>
          made.state !== 'continued' || !ends.some(({ ean, date }) => ean === made.ean && date === made.validFrom),
      )
      .map((made) => ({ ean: made.ean, from: made.validFrom, directions: activates(made) ? undefined : [] })),
    ...(await loadMasterData(ledger, eans)).map(turnOf),
  ];
}

function missingOf(ean: string, told: readonly Turn[], received: readonly SeriesKey[], end: Day): DataRecord[] {
  // Series that came before any word of the access point show that it was already active.
  const first = received[0]?.day;
  const assumed =
    first !== undefined && told.every(({ from }) => from > first) ? [{ ean, from: first, directions: undefined }] : [];
  const turns = [...assumed, ...told].sort((a, b) => a.from.localeCompare(b.from));
  const present = new Set(received.map(({ day, direction }) => `${day} ${direction}`));
  const seen = DIRECTIONS.filter((direction) => received.some((series) => series.direction === direction));
  return turns.flatMap(({ from, directions = seen.length > 0 ? seen : [OFFTAKE] }, at) => {
    const next = turns[at + 1]?.from ?? end;
    return [...eachDay(from, earlierOf(next, end))].flatMap((day) =>
      directions
        .filter((direction) => !present.has(`${day} ${direction}`))
        .map((direction) => ({ ean, day, direction, due: exportTimeOf(day) })),
    );
  });
}

export const missingDaysDataset: Dataset<UmigConfig> = {
  id: 'umig.missing-days',
  title: "Days for which a supplier's series are overdue",
  role: 'participant',
  columns: ['ean', 'day', 'direction', 'due'],
  async *rows({ ledger, now }, where) {
    const end = addDays(lastDueDay(now), 1);
    for await (const eans of where.ean ? [[where.ean]] : pagesOfEans(ledger)) {
      const turns = groupBy(await loadTurns(ledger, eans), ({ ean }) => ean);
      const received = groupBy(await loadSeriesKeys(ledger, eans), ({ ean }) => ean);
      yield eans.flatMap((ean) => missingOf(ean, turns.get(ean) ?? [], received.get(ean) ?? [], end));
    }
  },
};
