import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { concentrator, cups, F1, f1Day, f1Row } from '../core/simel/concentrator.js';
import { cli, lines, temporaryFolder, writeFile } from '../home.js';

const A = cups(1);
const NEGATIVE = f1Row(A, '2019/03/05 07', -4);
const saved = (name, content) => writeFile(path.join(temporaryFolder(), name), content);

test('a finding shows its place, the record and a mark under the field', async () => {
  const { status, stdout } = await cli(
    'validate',
    saved(F1, lines(f1Day(A).with(6, NEGATIVE))),
    '--home',
    temporaryFolder(),
  );
  const [heading, record, mark] = stdout.split('\n');
  expect(status).toBe(1);
  expect(heading).toMatch(
    /^F1_0063_20190305_20190306\.0:7:49: error: activeIn "-4" is negative\. .* \[simel\.negative-measure\]$/,
  );
  expect([record, mark.indexOf('^^')]).toEqual([`    7 | ${NEGATIVE}`, record.indexOf('-4')]);
});

test('what was mended fails a file only under --strict', async () => {
  const args = ['validate', saved(F1, lines(f1Day(A)).replaceAll('\n', '\r\n')), '--home', temporaryFolder()];
  expect([(await cli(...args)).status, (await cli(...args, '--strict')).status]).toEqual([0, 1]);
});

test("a file's text cannot steer the terminal", async () => {
  const { stdout } = await cli('validate', saved(F1, '\u001b[2Jgone;\n'), '--home', temporaryFolder());
  expect([stdout.includes('\u001b'), stdout.includes('[2Jgone')]).toEqual([false, true]);
});

test('a refused file is found, mended and replayed', async () => {
  const home = await concentrator();
  await home.register(A);
  expect((await home.cli('submit', saved(F1, lines(f1Day(A).with(6, NEGATIVE))), '--from', 'north')).status).toBe(1);
  const [{ id }] = (await home.cli('files', '--code', 'simel.negative-measure', '--key', A, '--json')).json();
  const mended = saved('mended.txt', (await home.cli('files', id, '--content')).stdout.replace('-4', '4'));
  expect((await home.cli('replay', id, '--with', mended)).status).toBe(0);
  expect([await home.energy(), home.list('north', 'outbox').slice(1)]).toEqual([2304, [`${F1}.bad2`, `${F1}.ok`]]);
});

test('a bulk replay takes the refused files that match, in order', async () => {
  const home = await concentrator();
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A, 1));
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A, 2));
  await home.register(A);
  const replayed = (await home.cli('replay', '--format', 'simel.*', '--json')).json();
  expect([replayed.map(({ status }) => status), await home.energy()]).toEqual([['accepted', 'accepted'], 48]);
  expect((await home.cli('replay')).status).toBe(2);
});

test('a dry run can save the answer that it would send', async () => {
  const home = await concentrator();
  const folder = temporaryFolder();
  await home.cli('submit', saved(F1, lines(f1Day(A))), '--from', 'north', '--dry-run', '--save', folder);
  expect([fs.readdirSync(path.join(folder, 'north')), await home.files({ partner: 'north' })]).toEqual([
    [`${F1}.bad`],
    [],
  ]);
});

test('export prints CSV, filtered by field', async () => {
  const home = await concentrator();
  const { stdout } = await home.cli('export', 'simel.participants', '--where', 'kind=retailer');
  expect(stdout.trim().split(/\r?\n/)).toEqual([
    'code,kind,from,to',
    '0801,retailer,2000-01-01,',
    '0804,retailer,2000-01-01,',
  ]);
  expect((await home.cli('export', 'simel.participants', '--where', 'colour=red')).status).toBe(2);
});

test('formats says whether a layout is confirmed', async () => {
  const listed = (await cli('formats', '--json', '--home', temporaryFolder())).json();
  expect(listed.find(({ id }) => id === 'simel.F1').status).toBe('confirmed');
  expect(listed.filter(({ status, source }) => status === 'own' || !source)).toEqual([]);
});
