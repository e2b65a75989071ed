import { agclRow, aggregation, concentrator, cups, cupsRow, f1Day, inmeclRow, magclRow } from '../concentrator.js';

export const A = cups(1);
export const KEY = aggregation();

// March 2019 closes on 5 April, 17 June and 30 October 2019, and finally on 4 February 2020, each at 08:00.
export const INTERMEDIATE = '2019-06-17T06:00:00Z';
export const PROVISIONAL = '2019-10-30T07:00:00Z';
export const FINAL = '2020-02-04T07:00:00Z';

/** A is sun's on 5 March and wind's on 6 March, with 100 kWh an hour on the first day. Sun's aggregation has one hour. */
export async function march(config) {
  const home = await concentrator(config);
  await home.inventory(
    cupsRow('A;', A, '0804', '2019/03/05'),
    cupsRow('M;', A, '0801', '2019/03/06'),
    cupsRow('B;', A, '0801', '2019/03/06', '2019/03/07'),
  );
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A));
  await home.send(
    'north',
    'AGCL_0063_20190306',
    agclRow('A;', KEY, '20190305'),
    agclRow('B;', KEY, '20190305', '20190306'),
  );
  await home.send('north', 'MAGCL_0063_201903_20190306', magclRow(KEY, '2019/03/05 01', 50));
  await home.send('north', 'INMECL_0063_0804_201903_20190306', inmeclRow(cups(5), KEY, 50));
  return withPublications(home);
}

export function withPublications(home) {
  return Object.assign(home, {
    /** Does the work that is due at this time, and gives the names of the files that each partner got by it. */
    async reach(now) {
      const before = (await home.files({ direction: 'out' })).length;
      const { problems } = await home.at(now).run();
      if (problems > 0) throw new Error('The due work failed');
      const fresh = (await home.files({ direction: 'out' })).slice(before);
      const namesOf = (name) => fresh.filter(({ partner }) => partner === name).map((file) => file.name);
      return { north: namesOf('north'), sun: namesOf('sun'), wind: namesOf('wind') };
    },
    rows: (partner, name) => home.read(partner, name).trimEnd().split('\n'),
  });
}
