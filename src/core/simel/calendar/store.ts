import type { Day, Month } from '../../../model/time.js';
import type { Ledger } from '../../../store/ledger.js';

export interface Holiday {
  date: Day;
  name: string | null;
}

export interface PublishedDate {
  month: Month;
  milestone: string;
  date: Day;
}

/** From 08:00 on `date`, every month up to and including `through` is final for this retailer. */
export interface EarlyClosure {
  retailer: string;
  through: Month;
  date: Day;
}

export interface CalendarRows {
  holidays: Holiday[];
  published: PublishedDate[];
  earlyClosures: EarlyClosure[];
}

type Tables = { simel_holidays: Holiday; simel_published_dates: PublishedDate; simel_early_closures: EarlyClosure };

export async function calendarRows(ledger: Ledger): Promise<CalendarRows> {
  const tables = ledger.withTables<Tables>();
  return {
    holidays: await tables.selectFrom('simel_holidays').selectAll().execute(),
    published: await tables.selectFrom('simel_published_dates').selectAll().execute(),
    earlyClosures: await tables.selectFrom('simel_early_closures').selectAll().execute(),
  };
}
