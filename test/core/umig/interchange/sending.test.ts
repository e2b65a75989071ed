import { expect, test } from 'vitest';
import { ean, GRID, interchange, message, readEdi, SUPPLIER, UTILMD } from '../../../codecs/edifact/interchanges.js';
import { gridOperator, supplier } from './post.js';

const WANTED = { ean: ean(1), code: 'SR3', validFrom: '2020-11-20' };
const FROM_OFFICE = { from: 'office', format: 'umig.rectification-request' };

async function withRequestSent(config?) {
  const home = await supplier(config);
  await home.submit('r.json', JSON.stringify([WANTED]), FROM_OFFICE);
  await home.run();
  const [sent] = await home.sent('grid');
  const { reference } = (await readEdi(sent.text)).header;
  let count = 0;
  const answer = (identifier, body, from = 'grid') =>
    home.submit(
      `${++count}.edi`,
      interchange([message(1, identifier, body)], { from: GRID, to: SUPPLIER, reference: `G${count}` }),
      { from },
    );
  return {
    home,
    sent,
    status: async () => (await home.sent('grid')).map(({ status }) => status),
    contrl: (action, ...rest) =>
      answer('CONTRL:D:3:UN', [`UCI+${reference}+${SUPPLIER}:14+${GRID}:14+${action}`, ...rest]),
    answer,
    reference,
  };
}

test.each([
  ['r.json', JSON.stringify([WANTED, { ...WANTED, ean: ean(2) }])],
  ['r.csv', `ean,code,validFrom\n${ean(1)},SR3,2020-11-20\n${ean(2)},SR3,2020-11-20\n`],
])('%s, with no header, leaves fully addressed and is taken by the grid operator', async (name, content) => {
  const home = await supplier();
  expect(await home.submit(name, content, FROM_OFFICE)).toMatchObject({ status: 'accepted', findings: [] });
  const [{ text }] = await home.sent('grid');
  const { header, records, codes } = await readEdi(text);
  expect(header).toMatchObject({
    sender: SUPPLIER,
    recipient: GRID,
    date: '201109',
    time: '0900',
    acknowledge: '1',
    documentTime: '2020-11-09T09:00:00Z',
  });
  expect([records.map(({ supplier }) => supplier), codes]).toEqual([[SUPPLIER, SUPPLIER], []]);

  const grid = await gridOperator();
  await grid.receive(text);
  expect(await grid.requested()).toEqual([`${header.reference}-1`, `${header.reference}-2`]);
  for (const answer of await grid.sent('supplier')) {
    expect(await home.submit(answer.name, answer.text, { from: 'grid' })).toMatchObject({
      status: 'accepted',
      findings: [],
    });
  }
  expect((await home.sent('grid'))[0].status).toBe('acknowledged');
});

test('each file gets a reference of its own', async () => {
  const { home } = await withRequestSent();
  await home.submit('s.json', JSON.stringify([{ ...WANTED, ean: ean(2) }]), FROM_OFFICE);
  const references = await Promise.all(
    (await home.sent('grid')).map(async ({ text }) => (await readEdi(text)).header.reference),
  );
  expect(new Set(references).size).toBe(2);
});

test('a request that no route takes is refused, not left to look sent', async () => {
  const home = await supplier({ routes: [] });
  const { status, findings } = await home.submit('r.json', JSON.stringify([WANTED]), FROM_OFFICE);
  expect([status, findings.map(({ code }) => code)]).toEqual([
    'rejected',
    expect.arrayContaining(['umig.unaddressed']),
  ]);
});

test.each([
  [['7'], 'acknowledged'],
  [['1'], 'acknowledged'],
  [['4+26'], 'refused'],
  [['7', `UCM+1+${UTILMD}+4`, 'UCS+3+15'], 'refused'],
  [['7', 'UCF+G1+A+B+7', `UCM+1+${UTILMD}+4+29`], 'refused'],
])('a CONTRL with %j marks our file %s', async (segments, expected) => {
  const { contrl, status } = await withRequestSent();
  await contrl(...segments);
  expect(await status()).toEqual([expected]);
});

test('an APERAK marks our file refused, and a later CONTRL does not undo that', async () => {
  const { answer, contrl, status, reference } = await withRequestSent();
  await answer('APERAK:D:07B:UN:E5BE05', [
    ...['BGM+313::260+X+9', 'DTM+137:202011091000:203', 'DTM+735:?+0100:406', `RFF+ACE:${reference}`],
    ...[`NAD+MS+${GRID}::9`, `NAD+MR+${SUPPLIER}::9`, 'ERC+E10::260', `RFF+ACW:${reference}-1`],
  ]);
  await contrl('7');
  expect(await status()).toEqual(['refused']);
});

test('a CONTRL for an interchange that we did not send marks nothing', async () => {
  const { answer, status } = await withRequestSent();
  const report = await answer('CONTRL:D:3:UN', [`UCI+OTHER+${SUPPLIER}:14+${GRID}:14+4`]);
  expect([report.findings.map(({ code }) => code), await status()]).toEqual([['umig.unknown-file'], ['sent']]);
});

test('a CONTRL that comes over a VAN finds its sender and our file', async () => {
  const partners = { van: {}, grid: { ids: { umig: GRID }, via: 'van' }, office: {} };
  const { answer, status, reference } = await withRequestSent({ partners });
  await answer('CONTRL:D:3:UN', [`UCI+${reference}+${SUPPLIER}:14+${GRID}:14+7`], 'van');
  expect(await status()).toEqual(['acknowledged']);
});
