import type { Ledger } from '../../../store/ledger.js';
import { referenceOptions, type Selection, selectionOptions, selector } from '../options.js';
import { type Assessment, assessmentsNumbered } from '../register/store.js';
import type { Rental } from './rental.js';
import { rentalPages } from './store.js';

/** Chooses assessments by their numbers, or by the council's reference for them. */
export const assessmentOptions = { ...selectionOptions, ...referenceOptions };

interface Choice extends Selection {
  fromReference?: string | undefined;
  toReference?: string | undefined;
}

export function assessmentSelector(choice: Choice): (assessment: Assessment) => boolean {
  const byNumber = selector(choice);
  const byReference = selector({ from: choice.fromReference, to: choice.toReference });
  return ({ assessment, reference }) => byNumber(assessment) && byReference(reference ?? '');
}

/** A period's rental records, each with its assessment. Those of historic assessments are left out. */
export async function* chosenRentals(
  ledger: Ledger,
  choice: Choice & { period: number },
): AsyncIterable<{ rental: Rental; holder: Assessment }[]> {
  const chosen = assessmentSelector(choice);
  for await (const rentals of rentalPages(ledger, choice.period)) {
    const holders = await assessmentsNumbered(
      ledger,
      rentals.map(({ assessment }) => assessment),
    );
    yield rentals.flatMap((rental) => {
      const holder = holders.get(rental.assessment);
      return holder && holder.status !== 'historic' && chosen(holder) ? [{ rental, holder }] : [];
    });
  }
}
