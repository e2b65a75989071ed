import type { Ledger } from '../../../store/ledger.js';
import { rowsWith } from '../../../store/lookup.js';
import { pagesOf, saveRowsOf } from '../../../store/rows.js';
import type { Rental } from './rental.js';

type RentalRow = Omit<Rental, 'fields' | 'floors' | 'groups'> & { data: string };

const KEY = ['assessment', 'period'] as const;

function rentalOf({ data, ...row }: RentalRow): Rental {
  const { fields, floors, groups } = JSON.parse(data);
  return { ...row, fields, floors, groups };
}

/** A period's rental records by assessment: of these assessments, or of those whose primary they are. */
export async function rentalsOf(
  ledger: Ledger,
  period: number,
  assessments: Iterable<string>,
  as: 'assessment' | 'primary' = 'assessment',
): Promise<Map<string, Rental>> {
  const rows = await rowsWith<RentalRow>(ledger, 'pathway_rentals', as, assessments);
  return new Map(rows.filter((row) => row.period === period).map((row) => [row.assessment, rentalOf(row)]));
}

export async function* rentalPages(ledger: Ledger, period?: number): AsyncIterable<Rental[]> {
  for await (const rows of pagesOf<RentalRow>(ledger, 'pathway_rentals', { key: KEY, where: { period } }))
    yield rows.map(rentalOf);
}

export function saveRentals(ledger: Ledger, rentals: Iterable<Rental>): Promise<void> {
  const rows = [...rentals].map(({ fields, floors, groups, ...row }) => ({
    ...row,
    data: JSON.stringify({ fields, floors, groups }),
  }));
  return saveRowsOf(ledger, 'pathway_rentals', rows, KEY);
}
