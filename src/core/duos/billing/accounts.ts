import type { Kysely } from 'kysely';
import { groupBy } from '../../../model/grouping.js';
import type { Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';
import { chunksOf, saveRows } from '../../../store/rows.js';
import type { DuosConfig } from '../config.js';

/** How far a point's bills are known to be right. The next bill works out every month from `due` again. */
export interface Account {
  mprn: string;
  /** Empty for the first month ever billed. */
  due: Month;
}

/** Why a month of a point could not be billed. */
export interface Hold {
  mprn: string;
  month: Month;
  code: string;
  message: string;
}

type Tables = {
  duos_billed_settings: { settings: string };
  duos_accounts: Account;
  duos_held: Hold;
  duos_months: { month: Month };
};

function tables(ledger: Ledger): Kysely<Tables> {
  return ledger.withTables<Tables>();
}

/** Notes that each point's data has changed from a month on. */
export async function reopen(ledger: Ledger, changes: Map<string, Month>): Promise<void> {
  for (const [due, points] of groupBy(changes, ([, month]) => month)) {
    const update = tables(ledger).updateTable('duos_accounts').set({ due }).where('due', '>', due);
    for (const mprns of chunksOf(points.map(([mprn]) => mprn))) await update.where('mprn', 'in', mprns).execute();
  }
}

export async function reopenAll(ledger: Ledger, due: Month | undefined): Promise<void> {
  if (due !== undefined)
    await tables(ledger).updateTable('duos_accounts').set({ due }).where('due', '>', due).execute();
}

/** Every month is worked out again when the settings that shape its items are not those of the last bill. */
export async function reopenForSettings(ledger: Ledger, { billingWindow, timeslots }: DuosConfig): Promise<void> {
  const settings = JSON.stringify([billingWindow, Object.entries(timeslots).sort()]);
  const last = await tables(ledger).selectFrom('duos_billed_settings').select('settings').executeTakeFirst();
  if (last?.settings === settings) return;
  await reopenAll(ledger, '');
  await tables(ledger).deleteFrom('duos_billed_settings').execute();
  await saveRows(tables(ledger), 'duos_billed_settings', [{ settings }]);
}

export async function dueMonths(ledger: Ledger, mprns: string[]): Promise<Map<string, Month>> {
  const rows = await tables(ledger).selectFrom('duos_accounts').selectAll().where('mprn', 'in', mprns).execute();
  return new Map(rows.map(({ mprn, due }) => [mprn, due]));
}

export async function heldPoints(ledger: Ledger, mprns: string[]): Promise<Set<string>> {
  const rows = await tables(ledger).selectFrom('duos_held').select('mprn').where('mprn', 'in', mprns).execute();
  return new Set(rows.map(({ mprn }) => mprn));
}

export async function saveAccounts(ledger: Ledger, accounts: Account[], holds: Hold[]): Promise<void> {
  const mprns = accounts.map(({ mprn }) => mprn);
  await tables(ledger).deleteFrom('duos_held').where('mprn', 'in', mprns).execute();
  await saveRows(tables(ledger), 'duos_held', holds, ['mprn', 'month', 'code']);
  await saveRows(tables(ledger), 'duos_accounts', accounts, ['mprn']);
}

/** In order. */
export async function billedMonths(ledger: Ledger): Promise<Month[]> {
  const rows = await tables(ledger).selectFrom('duos_months').select('month').orderBy('month').execute();
  return rows.map(({ month }) => month);
}

export function saveBilledMonths(ledger: Ledger, months: Month[]): Promise<void> {
  const rows = months.map((month) => ({ month }));
  return saveRows(tables(ledger), 'duos_months', rows, ['month']);
}
