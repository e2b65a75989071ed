import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cups, F1, f1Day } from '../core/simel/concentrator.js';
import { cli, errorCodes, lines, temporaryFolder, writeFile } from '../home.js';
import { served } from './served.js';

const DAY = lines(f1Day(cups(1)));
const VALIDATE = `/api/validate?name=${F1}`;

test.each(['text/plain', 'application/json', 'application/x-www-form-urlencoded'])(
  'a body sent as %s is still the file',
  async (type) => {
    const home = await served();
    expect((await home.anyone('POST', VALIDATE, DAY, { 'content-type': type })).json().status).toBe('accepted');
  },
);

test('an empty body is an empty file', async () => {
  const home = await served();
  expect(errorCodes((await home.anyone('POST', VALIDATE)).json())).toEqual(['intake.empty']);
});

test('an archive gets a report for each member', async () => {
  const home = await served();
  const zip = Buffer.from(zipSync({ [F1]: Buffer.from(DAY), 'notes.txt': Buffer.from('hello') }));
  const { status, members } = (await home.anyone('POST', '/api/validate?name=both.zip', zip)).json();
  expect([status, members.map((member) => member.status)]).toEqual(['partial', ['accepted', 'rejected']]);
});

test('a translation comes whole, or the report comes in its place', async () => {
  const home = await served();
  const translate = (text) => home.anyone('POST', `/api/translate?name=${F1}&to=json`, text);
  expect(JSON.parse((await translate(DAY)).body).records).toHaveLength(24);
  const refused = await translate(DAY.replace(';100;', ';1x0;'));
  expect([refused.statusCode, errorCodes(refused.json())]).toEqual([422, ['format.invalid-value']]);
});

test('size, unpacked size and rate are limited', async () => {
  const home = await served({ http: { publicSize: 1000, publicRate: 3 } });
  expect((await home.anyone('POST', VALIDATE, DAY)).statusCode).toBe(413);
  expect(errorCodes((await home.anyone('POST', `${VALIDATE}.gz`, gzipSync(DAY.repeat(20)))).json())).toEqual([
    'intake.limit',
  ]);
  await home.anyone('POST', VALIDATE, 'x');
  expect((await home.anyone('POST', VALIDATE, 'x')).statusCode).toBe(429);
  expect((await home.anyone('GET', '/health')).statusCode).toBe(200);
});

test("a format's page gives its name pattern, codes, source, status and sample", async () => {
  const home = await served();
  const page = (await home.anyone('GET', '/formats/simel.CUPS.html')).body;
  for (const text of ['CUPS_{distributor:4}', 'Registration (alta)', 'Source', 'provisional', 'FUNDICIÓN'])
    expect(page).toContain(text);
});

test("the static site has no broken link, and a definition's text stays text", async () => {
  const [home, site] = [temporaryFolder(), temporaryFolder()];
  writeFile(
    path.join(home, 'formats/own.yaml'),
    'id: own.list\ntitle: <script>x</script>\ncodec: delimited\nfields: [{ name: a }]',
  );
  expect((await cli('site', site, '--home', home)).status).toBe(0);
  const pages = fs
    .readdirSync(site)
    .filter((name) => name.endsWith('.html'))
    .map((name) => fs.readFileSync(path.join(site, name), 'utf8'));
  const links = pages.flatMap((page) =>
    [...page.matchAll(/href="([^"#:]+)"/g)].map(([, link]) => decodeURIComponent(link)),
  );
  expect(links).toContain('own.list.html');
  expect(links.filter((link) => !fs.existsSync(path.join(site, link)))).toEqual([]);
  expect(pages.join()).not.toContain('<script');
});
