import { expect, test } from 'vitest';
import { bytesSource } from '../../../../src/model/source.js';
import {
  e13,
  ean,
  free,
  GRID,
  group,
  heading,
  interchange,
  message,
  RIVAL,
  readEdi,
  request,
  requests,
  SUPPLIER,
  series,
  UTILMD,
} from '../../../codecs/edifact/interchanges.js';
import { errorCodes } from '../../../home.js';
import { ASKING, gridOperator, sentAs, TESTING } from './post.js';

const A = requests(1, request('A'));
const B = requests(2, request('B', ean(2)));
const uci = (outcome, reference = 'I1', from = SUPPLIER, to = GRID) =>
  `UCI+${reference}+${from}:14+${to}:14+${outcome}`;
const ucm = (reference, outcome) => `UCM+${reference}+${UTILMD}+${outcome}`;
const contrls = (home, partner?) => sentAs(home, 'edifact.CONTRL', partner);
const aperaks = async (home) =>
  (await sentAs(home, 'umig.APERAK')).map((segments) => segments.filter((text) => /^(ERC|RFF)/.test(text)));

test('a sound interchange gets a CONTRL only if it asks, and then for each message', async () => {
  const home = await gridOperator();
  await home.receive(interchange([A], { reference: 'I0' }));
  expect(await contrls(home)).toEqual([]);
  await home.receive(interchange([B, requests(3, request('C', ean(3)))], ASKING));
  expect(await contrls(home)).toEqual([[uci(7), ucm(2, 7), ucm(3, 7)]]);
  for (const { text } of await home.sent('supplier')) {
    expect(await readEdi(text)).toMatchObject({ header: { sender: GRID, recipient: SUPPLIER }, codes: [] });
  }
});

test.each([
  ['a wrong count', ['UNT+13+1', 'UNT+12+1'], [ucm(1, '4+29+UNT+2')]],
  ['a wrong reference', ['UNT+13+1', 'UNT+13+9'], [ucm(1, '4+28+UNT+3')]],
  ['no UNT', ["UNT+13+1'", ''], [ucm(1, '4+13+UNT')]],
  ['two long codes', ['SR3:BEL:260', 'SR33:BEL:2600'], [ucm(1, 4), 'UCS+10', 'UCD+39+4:1', 'UCD+39+4:3']],
  ['a long simple element', ['MKS+23', 'MKS+2323'], [ucm(1, 4), 'UCS+5', 'UCD+39+2']],
  ['a misplaced segment', ['MKS+23', 'QTY+1:1'], [ucm(1, 4), 'UCS+5+15']],
  ['a missing segment', [/DTM\+137.*?406/, "MKS+23'MKS+23"], [ucm(1, 4), 'UCS+2+13']],
])('a message with %s is rejected with its code and place, and the next is loaded', async (_, [from, to], expected) => {
  const home = await gridOperator();
  await home.receive(interchange([A, B]).replace(from, to));
  expect(await contrls(home)).toEqual([[uci(7), ...expected, ucm(2, 7)]]);
  expect([await home.requested(), await aperaks(home)]).toEqual([['B'], []]);
});

test.each([
  ['a wrong count', interchange([A]).replace('UNZ+1', 'UNZ+2'), uci('4+29+UNZ+2')],
  ['no UNZ', interchange([A]).replace("UNZ+1+I1'", ''), uci('4+13+UNZ')],
  ['a cut in its last message', interchange([A, B]).slice(0, -60), uci('4+13+UNZ')],
  ['text after it', `${interchange([A])}IDE+24+B'`, uci('4+18')],
  ['another recipient', interchange([A], { to: RIVAL }), uci('4+7+UNB+4', 'I1', SUPPLIER, RIVAL)],
  ['another sender', interchange([A], { from: RIVAL }), uci('4+23+UNB+3', 'I1', RIVAL)],
])('an interchange with %s is rejected whole', async (_, wire, expected) => {
  const home = await gridOperator();
  expect((await home.receive(wire)).status).toBe('rejected');
  expect([await contrls(home), await home.requested()]).toEqual([[[expected]], []]);
  expect([await aperaks(home), await home.sent('rival')]).toEqual([[], []]);
});

test('each group is answered, and a faulty one refuses only its own messages', async () => {
  const home = await gridOperator();
  await home.receive(interchange([group('G1', A), group('G2', B)]).replace('UNE+1+G1', 'UNE+2+G1'));
  const ucf = (reference, outcome) => `UCF+${reference}+${SUPPLIER}:14+${GRID}:14+${outcome}`;
  expect(await contrls(home)).toEqual([[uci(7), ucf('G1', '4+29+UNE+2'), ucf('G2', 7), ucm(2, 7)]]);
  expect(await home.requested()).toEqual(['B']);
});

test("a partner cannot slip another's interchange in after its own", async () => {
  const home = await gridOperator();
  const forged = message(1, UTILMD, [...heading('392', { from: RIVAL }), ...request('B', ean(2), RIVAL)]);
  const report = await home.receive(interchange([A]) + interchange([forged], { from: RIVAL, reference: 'I2' }));
  expect([report.status, errorCodes(report), await home.requested()]).toEqual([
    'partial',
    ['umig.wrong-sender'],
    ['A'],
  ]);
});

test('a message may not name another sender than its interchange', async () => {
  const home = await gridOperator();
  const report = await home.receive(
    interchange([message(1, UTILMD, [...heading('392', { from: RIVAL }), ...request('A')])]),
  );
  expect([errorCodes(report), await home.requested()]).toEqual([['umig.other-party'], []]);
});

test('a reference may be used once by each sender, and again only after a refusal', async () => {
  const home = await gridOperator();
  await home.receive(interchange([A]).replace('UNT+13', 'UNT+1'));
  expect((await home.receive(interchange([A]))).status).toBe('accepted');
  expect(errorCodes(await home.receive(interchange([B])))).toEqual(['umig.repeated-interchange']);
  expect((await contrls(home)).at(-1)).toEqual([uci('4+26+UNB+6')]);
  const theirs = message(1, UTILMD, [...heading('392', { from: RIVAL }), ...request('C', ean(3), RIVAL)]);
  expect((await home.receive(interchange([theirs], { from: RIVAL }), 'rival')).status).toBe('accepted');
  expect(await home.requested()).toEqual(['A', 'C']);
});

test('transactions that cannot be used get an APERAK, and the others are loaded', async () => {
  const home = await gridOperator();
  const unreadable = request('C').map((segment) => segment.replace('20201116', '20201131'));
  await home.receive(interchange([requests(1, request('A'), request('B', ean(9)), unreadable)], ASKING));
  expect(await contrls(home)).toEqual([[uci(7), ucm(1, 7)]]);
  expect(await aperaks(home)).toEqual([['RFF+ACE:I1', 'ERC+E10::260', 'RFF+ACW:B', 'ERC+42::260', 'RFF+ACW:C']]);
  expect((await sentAs(home, 'umig.APERAK'))[0].join()).toContain('FTX+AAO+++validFrom "202011310000" is not a date');
  expect(await home.requested()).toEqual(['A']);
});

test('messages that the operator does not take are refused, among those that it does', async () => {
  const home = await gridOperator();
  const report = await home.receive(
    interchange([e13(3, series('S', [1])), A, message(4, 'ORDERS:D:96A:UN', ['BGM']), B]),
  );
  expect(report).toMatchObject({ format: 'umig.mixed', records: { accepted: 2, rejected: 2 } });
  expect(await aperaks(home)).toEqual([['RFF+ACE:I1', 'ERC+42::260', 'RFF+ACW:S', 'ERC+42::260']]);
  expect(await home.requested()).toEqual(['A', 'B']);
  expect(errorCodes(await home.receive(free(['BGM'], { reference: 'I2' })))).toEqual(['umig.message-not-taken']);
});

test('a test is acknowledged as a test, and leaves no trace in the market', async () => {
  const home = await gridOperator();
  expect(await home.receive(interchange([A], TESTING))).toMatchObject({
    status: 'accepted',
    findings: [{ code: 'umig.test-interchange' }],
  });
  const [answer, ...others] = await home.sent('supplier');
  expect([(await readEdi(answer.text)).header.test, others, await home.requested()]).toEqual(['1', [], []]);
  await home.receive(interchange([A]));
  expect(await home.requested()).toEqual(['A']);
});

test.each([
  ['sound', (wire) => wire],
  ['faulty', (wire) => wire.replace('UNT+3', 'UNT+4')],
  ['without its UCI', (wire) => wire.replace('UCI', 'UCX')],
])('a CONTRL that is %s is never answered', async (_, change) => {
  const home = await gridOperator();
  await home.receive(change(interchange([message(1, 'CONTRL:D:3:UN', [uci(7, 'X', GRID, SUPPLIER)])], ASKING)));
  expect(await home.sent('supplier')).toEqual([]);
});

test('a fault that the configuration lowers is not reported as a rejection', async () => {
  const home = await gridOperator({ severity: { 'edifact.count-differs': 'warning' } });
  await home.receive(interchange([A], ASKING).replace('UNT+13', 'UNT+12'));
  expect([await contrls(home), await home.requested()]).toEqual([[[uci(7), ucm(1, 7)]], ['A']]);
});

test('a reference that no answer could carry is still answered', async () => {
  const home = await gridOperator();
  const report = await home.receive(interchange([A], { reference: '€\x01' }));
  expect([report.status, await contrls(home)]).toEqual(['rejected', [[uci('4+21+UNB', '????')]]]);
});

test('a replay answers again only if the answer has changed', async () => {
  const home = await gridOperator();
  const { id } = await home.receive(interchange([A, B]).replace('UNT+13+1', 'UNT+12+1'));
  await home.replay(id);
  expect(await contrls(home)).toHaveLength(1);
  expect(await home.requested()).toEqual(['B']);
});

test('a corrected file loads only what is new, though its messages have moved', async () => {
  const home = await gridOperator();
  const { id } = await home.receive(interchange([A, B]).replace('UNT+13+1', 'UNT+12+1'));
  const corrected = bytesSource('mended.edi', interchange([requests(1, request('B', ean(2)), request('A'))]));
  expect(await home.replay(id, { correction: corrected })).toMatchObject({
    status: 'accepted',
    records: { accepted: 2, skipped: 1 },
  });
  expect(await home.requested()).toEqual(['A', 'B']);
});
