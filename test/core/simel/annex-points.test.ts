import { expect, test } from 'vitest';
import { lines } from '../../home.js';
import { annexHome } from './annex-home.js';
import { OPEN } from './concentrator.js';

/** Registers what an example starts from, sends its file, and gives the periods that result. */
async function example({ name, registered, sent, now }, ...fields) {
  const distributor = name.split('_')[1];
  const home = await annexHome(distributor);
  for (const [version, row] of registered.entries()) {
    const at = `${row.split(';')[15].slice(0, 10).replaceAll('/', '-')}T09:00:00Z`;
    const report = await home.at(at).submit(`CUPS_${distributor}_20110101.${version}`, lines(row), { from: 'them' });
    expect(report.status).toBe('accepted');
  }
  expect((await home.at(now).submit(name, lines(sent), { from: 'them' })).status).toBe('accepted');
  return (await home.export('simel.supply-points')).map((row) => ['from', 'to', ...fields].map((field) => row[field]));
}

const REE = 'ES0040111000000012KH0F;REE S.L.;A22019892;0040';
const CASTELL = 'ES0066405900033001UY0F;CASTELL S A;A0855545;0066';

test('example 1: a change of retailer', async () => {
  const periods = await example(
    {
      registered: [`A;;${REE};0803;2;E1;61;G0;A;S;750;3600;2012/10/01 00:00:00;${OPEN};`],
      name: 'CUPS_0040_20121021.0',
      now: '2012-10-21T09:00:00Z',
      sent: [`M;;${REE};0052;2;E1;61;G0;A;S;750;3600;2013/02/01 00:00:00;${OPEN};`],
    },
    'retailer',
  );
  expect(periods).toEqual([
    ['2012-09-30T22:00:00Z', '2013-01-31T23:00:00Z', '0803'],
    ['2013-01-31T23:00:00Z', null, '0052'],
  ]);
});

// The guide prints "::" where the empty CNAE has its two separators.
test('example 5: a new power and CNAE from a date', async () => {
  const periods = await example(
    {
      registered: [`A;;${REE};0803;2;E1;61;G0;A;S;500;;2012/10/01 00:00:00;${OPEN};`],
      name: 'CUPS_0040_20121021.0',
      now: '2012-10-21T09:00:00Z',
      sent: [`M;;${REE};0803;2;E1;61;G0;A;S;750;3600;2013/01/01 00:00:00;${OPEN};`],
    },
    'power',
    'cnae',
  );
  expect(periods).toEqual([
    ['2012-09-30T22:00:00Z', '2012-12-31T23:00:00Z', '500', null],
    ['2012-12-31T23:00:00Z', null, '750', '3600'],
  ]);
});

// The guide sends this on 12 October 2012, when February would have closed provisionally; here it is sent in June.
test('example 6: the date of a change of retailer is corrected', async () => {
  const rest = '2;E2;61;G0;A;B;630;1102';
  const periods = await example(
    {
      registered: [
        `A;;${CASTELL};0808;${rest};2011/01/01 00:00:00;${OPEN};`,
        `M;;${CASTELL};0801;${rest};2012/02/24 00:00:00;${OPEN};`,
      ],
      name: 'CUPS_0066_20120612.0',
      now: '2012-06-12T09:00:00Z',
      sent: [
        `C;B;${CASTELL};0808;${rest};2011/01/01 00:00:00;2012/02/01 00:00:00;`,
        `C;A;${CASTELL};0801;${rest};2012/02/01 00:00:00;${OPEN};`,
      ],
    },
    'retailer',
  );
  expect(periods).toEqual([
    ['2010-12-31T23:00:00Z', '2012-01-31T23:00:00Z', '0808'],
    ['2012-01-31T23:00:00Z', null, '0801'],
  ]);
});

// The guide's records have the voltages and tariffs of another example, and its last start is written day first.
// They are mended to give the result that the guide states.
test('example 7: several attributes change across closed and open periods', async () => {
  const rest = '6A;G0;A;PO;520;0811';
  const periods = await example(
    {
      registered: [
        `A;;${CASTELL};0098;2;EA;${rest};2015/01/01 00:00:00;${OPEN};`,
        `M;;${CASTELL};0099;2;EA;${rest};2015/08/01 00:00:00;${OPEN};`,
      ],
      name: 'CUPS_0066_20150218.0',
      now: '2015-02-18T09:00:00Z',
      sent: [
        `M;;${CASTELL};0937;2;EA;${rest};2015/06/01 00:00:00;2015/08/01 00:00:00;`,
        `C;M;${CASTELL};0937;2;EA;${rest}; 2015/08/01 00:00:00;${OPEN};`,
        `M;;${CASTELL};0937;2;E1;${rest}; 2017/01/01 00:00:00;${OPEN};`,
      ],
    },
    'retailer',
    'voltage',
  );
  expect(periods).toEqual([
    ['2014-12-31T23:00:00Z', '2015-05-31T22:00:00Z', '0098', 'EA'],
    ['2015-05-31T22:00:00Z', '2015-07-31T22:00:00Z', '0937', 'EA'],
    ['2015-07-31T22:00:00Z', '2016-12-31T23:00:00Z', '0937', 'EA'],
    ['2016-12-31T23:00:00Z', null, '0937', 'E1'],
  ]);
});
