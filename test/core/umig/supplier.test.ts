import { expect, test } from 'vitest';
import { REASONS } from '../../../src/core/umig/requests/reasons.js';
import { errorCodes, openHome } from '../../home.js';
import {
  A,
  daily,
  ean,
  GRID,
  gridOperator,
  interchange,
  MONDAY,
  midnight,
  point,
  quarters,
  RIVAL,
  SUPPLIER,
  withTables,
} from './grid.js';

async function supplierHome(more = {}) {
  const markets = { umig: { role: 'participant', id: SUPPLIER, gridOperator: GRID } };
  return withTables(
    await openHome({ markets, partners: { grid: { ids: { umig: GRID } }, office: {} }, ...more }, { now: MONDAY }),
  );
}

/** A supplier and its grid operator. `exchange` carries the files between them at a given time. */
async function market(points, more) {
  const [supplier, grid] = [await supplierHome(more), await gridOperator(points)];
  const carried = new Set();
  const carry = async (from, partner, to, sender) => {
    for (const { name, text } of await from.sent(partner)) {
      if (!carried.has(text)) await to.submit(name, Buffer.from(text, 'latin1'), { from: sender });
      carried.add(text);
    }
  };
  const exchange = async (now) => {
    await carry(supplier.at(now), 'grid', grid.at(now), 'supplier');
    await grid.runAt(now);
    await carry(grid, 'supplier', supplier, 'grid');
  };
  return { supplier, grid, exchange };
}

const states = async (home) => (await home.export('umig.requests')).map(({ id, state }) => `${id} ${state}`);

test('each request is followed to its end', async () => {
  const { supplier, exchange } = await market([point(), point({ ean: ean(2), smart: 'no' }), point({ ean: ean(3) })]);
  const request = (id, point, code = 'SR3') => ({ id, ean: point, code, validFrom: '2020-11-20' });
  await supplier.table('requests', [
    request('a', A),
    request('b', ean(2)),
    request('c', ean(3)),
    request('d', ean(3), 'SR1'),
    request('e', ean(9)),
  ]);
  expect(await states(supplier)).toEqual(['a sent', 'b sent', 'c sent', 'd sent', 'e sent']);
  await exchange(MONDAY);
  expect(await states(supplier)).toEqual(['a open', 'b rejected', 'c cancelled', 'd cancellation', 'e refused']);
  await exchange('2020-11-20T06:00:00Z');
  expect(await supplier.export('umig.requests', { id: 'a' })).toMatchObject([
    { state: 'granted', reason: 'SMR3 activated' },
  ]);
});

test('requests may come as JSON, and get an id', async () => {
  const supplier = await supplierHome();
  const document = { format: 'umig.requests', records: [{ ean: A, code: 'SR3', validFrom: '2020-11-13' }] };
  const { findings } = await supplier.submit('requests.json', JSON.stringify(document));
  expect(findings).toMatchObject([
    { severity: 'warning', code: 'umig.short-notice', message: expect.stringContaining('2020-11-16') },
  ]);
  const [{ id }] = await supplier.export('umig.requests');
  expect(await supplier.told('rectification-request', 'grid')).toMatchObject([{ id, ean: A, supplier: SUPPLIER }]);
});

test('a request that a route sends is followed too', async () => {
  const { supplier, exchange } = await market([point()], { routes: [{ from: 'office', to: 'grid', as: 'wire' }] });
  const records = [{ id: 'a', ean: A, code: 'SR3', validFrom: '2020-11-20', supplier: SUPPLIER }];
  await supplier.submit('a.json', JSON.stringify({ format: 'umig.rectification-request', records }), {
    from: 'office',
  });
  await exchange(MONDAY);
  expect(await states(supplier)).toEqual(['a open']);
});

test('an id is not sent twice', async () => {
  const supplier = await supplierHome();
  const request = { id: 'a', ean: A, code: 'SR3', validFrom: '2020-11-20' };
  expect(errorCodes(await supplier.offer('requests', [request, request]))).toEqual(['umig.repeated-request']);
  expect(await supplier.told('rectification-request', 'grid')).toHaveLength(1);
});

test('the supplier holds what the grid operator sent, and knows which days it is still owed', async () => {
  const { supplier, grid, exchange } = await market([point({ from: '2020-11-02' })]);
  await supplier.table('requests', [{ ean: A, code: 'SR3', validFrom: '2020-11-16' }]);
  await exchange(MONDAY);
  await grid.at('2020-11-17T03:00:00Z');
  await grid.table('indexes', [
    ...daily('2020-11-02', 1, 2),
    ...daily('2020-11-16', 100, 50),
    ...quarters(midnight('2020-11-16'), 150, (at) => at / 1000),
  ]);
  await exchange('2020-11-17T22:00:00Z');
  for (const dataset of ['umig.series', 'umig.readings', 'umig.master-data']) {
    expect(await supplier.export(dataset)).toEqual(await grid.export(dataset));
  }
  const missing = async (now) => (await supplier.at(now).export('umig.missing-days')).map(({ day }) => day);
  expect(await missing('2020-11-18T21:59:00Z')).toEqual([]);
  expect(await missing('2020-11-20T22:00:00Z')).toEqual(['2020-11-17', '2020-11-18', '2020-11-19']);
  await supplier.table('contract-ends', [{ ean: A, date: '2020-11-19' }]);
  expect(await missing('2020-11-20T22:00:00Z')).toEqual(['2020-11-17', '2020-11-18']);
});

function e13(reference, written, period, count, kW) {
  const values = Array.from({ length: count }, (_, at) => [`SEQ++${at + 1}`, `QTY+136:${kW}`]).flat();
  const about = [
    `LOC+172+${A}::9`,
    `DTM+324:${period}:719`,
    'DTM+354:15:806',
    'MEA+AAZ++KWT',
    'CCI+++E12::260',
    'CAV+E17::260',
  ];
  return interchange(reference, GRID, SUPPLIER, 'UTILTS', 'E13', [`IDE+24+${reference}`, ...about, ...values], written);
}

test('the latest version of a day is kept, in whatever order they arrive', async () => {
  const supplier = await supplierHome();
  await supplier.submit('1.edi', e13('S1', '202011052300', '202011020000202011040000', 192, 1), { from: 'grid' });
  await supplier.submit('3.edi', e13('S3', '202011072300', '202011030000202011040000', 96, 0.003), { from: 'grid' });
  const late = await supplier.submit('2.edi', e13('S2', '202011062300', '202011030000202011040000', 96, 2), {
    from: 'grid',
  });
  expect(late.findings).toMatchObject([{ severity: 'warning', code: 'umig.superseded' }]);
  const values = (await supplier.export('umig.series')).map(({ value }) => value);
  expect(values).toEqual([...Array(96).fill('1'), ...Array(96).fill('0.003')]);
  expect((await supplier.export('umig.missing-days'))[0]).toMatchObject({ day: '2020-11-04', direction: 'E17' });
});

test('a series for part of a day is refused', async () => {
  const supplier = await supplierHome();
  const report = await supplier.submit('1.edi', e13('S1', '202011052300', '202011020000202011020100', 4, 1), {
    from: 'grid',
  });
  expect([errorCodes(report), await supplier.export('umig.series')]).toEqual([['umig.series-period'], []]);
});

const ROUTED = { routes: [{ from: 'office', to: 'grid' }] };
const WANTED = { ean: A, code: 'SR3', validFrom: '2020-11-20' };

test.each([
  ['r.csv', `ean,code,validFrom\n${A},SR3,2020-11-20\n`],
  ['r.json', JSON.stringify({ format: 'umig.requests', records: [WANTED] })],
])("a back office's table %s leaves once by its route, as a rectification request", async (name, content) => {
  const { supplier, exchange } = await market([point()], ROUTED);
  expect(await supplier.submit(name, content, { from: 'office' })).toMatchObject({ status: 'accepted', findings: [] });
  expect(await supplier.sent('grid')).toMatchObject([{ format: 'umig.rectification-request', name: 'r.edi' }]);
  await exchange(MONDAY);
  expect(await supplier.export('umig.requests')).toMatchObject([{ ...WANTED, state: 'open' }]);
});

test('a route that only copies files does not keep a request from the grid operator', async () => {
  const supplier = await supplierHome({ routes: [{ to: 'office' }] });
  await supplier.submit('r.json', JSON.stringify({ format: 'umig.requests', records: [WANTED] }));
  expect(await supplier.told('rectification-request', 'grid')).toMatchObject([WANTED]);
});

test("a request in another supplier's name does not leave", async () => {
  const supplier = await supplierHome(ROUTED);
  const document = { format: 'umig.rectification-request', records: [{ ...WANTED, supplier: RIVAL }] };
  const report = await supplier.submit('r.json', JSON.stringify(document), { from: 'office' });
  expect([errorCodes(report), await states(supplier)]).toEqual([['umig.other-supplier'], []]);
});

test.each([
  ['ends before it starts', '202011050000202011020000', [5], 'umig.start-after-end'],
  ['has two volumes for a register', '202011020000202011050000', [5, 6], 'umig.repeated-volume'],
])('a reading that %s is refused', async (_, period, volumes, code) => {
  const supplier = await supplierHome();
  const about = ['IDE+24+1', `LOC+172+${A}::9`, `DTM+324:${period}:719`, 'STS+7++E24', 'MEA+AAZ++KWH'];
  const readings = volumes.flatMap((volume, at) => [`SEQ++${at + 1}`, 'RFF+AES:A?+HI', `QTY+136:${volume}`]);
  const wire = interchange('M1', GRID, SUPPLIER, 'UTILTS', 'E11', [...about, ...readings]);
  const report = await supplier.submit('1.edi', wire, { from: 'grid' });
  expect([errorCodes(report), await supplier.export('umig.readings')]).toEqual([[code], []]);
});

test('no days are missing after a continued SR4 whose contract ends on the day of its switch', async () => {
  const supplier = await supplierHome();
  await supplier.table('requests', [{ id: 'a', ean: A, code: 'SR4', validFrom: '2020-11-20' }]);
  const closure = [
    'IDE+24+c',
    'DTM+157:202011200000:203',
    'STS+E01::260+95+B94:BEL:260',
    `FTX+AAO+++${REASONS.alreadyActivated.replaceAll("'", "?'")}`,
    `LOC+172+${A}::9`,
    'RFF+TN:a',
  ];
  await supplier.submit('c.edi', interchange('C1', GRID, SUPPLIER, 'UTILMD', '414', closure), { from: 'grid' });
  expect(await states(supplier)).toEqual(['a continued']);
  expect(await supplier.at('2020-11-21T22:00:00Z').export('umig.missing-days')).toMatchObject([{ day: '2020-11-20' }]);
  await supplier.table('contract-ends', [{ ean: A, date: '2020-11-20' }]);
  expect(await supplier.export('umig.missing-days')).toEqual([]);
});
