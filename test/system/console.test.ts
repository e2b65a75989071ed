import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { cups, cupsRow, F1, f1Day, f1Row } from '../core/simel/concentrator.js';
import { lines } from '../home.js';
import { ADMINISTRATOR, served } from '../http/served.js';
import { launchBrowser } from './browser.js';

const A = cups(1);
const NEGATIVE_DAY = lines(f1Day(A).with(6, f1Row(A, '2019/03/05 07', -4)));
const MARKUP = '<img src=x onerror=alert(1)>';

let browser = null;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** A page on a new concentrator. The test fails if the page throws, opens a dialog or asks another host for anything. */
async function visit() {
  const home = await served();
  const address = await home.server.listen({ host: '127.0.0.1', port: 0 });
  const page = await browser.newPage();
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on('dialog', (dialog) => surprises.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.url().includes(address) || surprises.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(surprises).toEqual([]);
  });
  return { home, page, open: (path) => page.goto(address + path) };
}

test('a refused file is found, mended in place and replayed', async () => {
  const { home, page, open } = await visit();
  await home.register(A);
  await home.submit(F1, NEGATIVE_DAY, { from: 'north' });
  await open(`/#token=${ADMINISTRATOR}`);
  await page.getByRole('link', { name: F1, exact: true }).click();
  expect([await page.locator('mark').textContent(), page.url().includes('token')]).toEqual(['-4', false]);

  await page.getByRole('button', { name: 'Edit this line' }).click();
  await page.keyboard.type('4');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Check and replay' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText('24 records accepted (23 loaded before)').waitFor();
  expect([await dialog.locator('.added .text').textContent(), await home.energy()]).toEqual([
    f1Row(A, '2019/03/05 07', 4),
    2300,
  ]);

  await dialog.getByRole('button', { name: 'Replay' }).click();
  await page.getByRole('link', { name: `${F1}.ok` }).waitFor();
  expect(await home.energy()).toBe(2304);
});

test('an uploaded correction is replayed after signing in with a token', async () => {
  const { home, page, open } = await visit();
  await home.register(A);
  const { id } = await home.submit(F1, NEGATIVE_DAY, { from: 'north' });
  await open(`/files/${id}`);
  await page.getByLabel('Your token').fill(await home.issue('day-desk', 'operator'));
  await page.keyboard.press('Enter');
  await page
    .getByLabel('Upload a correction')
    .setInputFiles({ name: 'mended.txt', mimeType: 'text/plain', buffer: Buffer.from(lines(f1Day(A))) });
  await page.getByRole('dialog').getByRole('button', { name: 'Replay' }).click();
  await page.getByText('Replayed: accepted').waitFor();
  expect([await home.energy(), (await home.gateway.file(id)).attempts.at(-1).actor]).toEqual([2400, 'day-desk']);
});

test('filters stay in the address, and several files are dismissed at once', async () => {
  const { home, page, open } = await visit();
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A));
  await home.send('north', 'F1_0063_20190305_20190306', f1Day(A));
  await open(`/files#token=${ADMINISTRATOR}`);
  await page.getByLabel('Status').selectOption('rejected');
  await page.reload();
  await page.getByLabel('Select all on this page').check();
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.getByLabel('The reason').fill('Test data');
  await page.keyboard.press('Enter');
  await page.getByText('Dismissed: 2 files').waitFor();
  expect([new URL(page.url()).search, await home.files({ attention: true })]).toEqual(['?status=rejected', []]);
});

test('the validator marks a pasted and a dropped file for anyone, and keeps nothing', async () => {
  const { home, page, open } = await visit();
  const before = await home.files();
  await open('/formats/simel.F1.html');
  await page.getByRole('link', { name: 'Check a file of this format' }).click();
  await page.getByLabel("The file's text").fill(NEGATIVE_DAY);
  await page.getByRole('button', { name: 'Check the text' }).click();
  expect(await page.locator('mark.error').textContent()).toBe('-4');

  const dropped = ([name, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  };
  await page.dispatchEvent('.drop', 'drop', {
    dataTransfer: await page.evaluateHandle(dropped, [F1, lines(f1Day(A))]),
  });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'csv' }).click(),
  ]);
  expect([download.suggestedFilename(), await home.files()]).toEqual([`${F1}.csv`, before]);
});

test("markup in a file's name and fields is shown as text", async () => {
  const { home, page, open } = await visit();
  const named = cupsRow('A;', A, '0804', '2019/03/01').replace('TALLER DE PRUEBA', MARKUP);
  await home.inventory(named);
  await home.submit(`${MARKUP}.txt`, lines(named, named.replace('750', MARKUP)), {
    from: 'north',
    format: 'simel.CUPS',
  });
  const showsText = async (locator) => {
    await locator.first().waitFor();
    expect(await page.locator('img').count()).toBe(0);
  };
  await open(`/#token=${ADMINISTRATOR}`);
  await showsText(page.getByRole('link', { name: MARKUP }));
  await page.getByRole('link', { name: `${MARKUP}.txt`, exact: true }).click();
  await showsText(page.locator('mark', { hasText: MARKUP }));
  await showsText(page.getByRole('cell', { name: MARKUP, exact: true }));
  await open('/markets/simel/simel.supply-points');
  await showsText(page.getByRole('cell', { name: MARKUP }));
});

test('a load curve shows its gaps', async () => {
  const { home, page, open } = await visit();
  await home.register(A);
  await home.submit(F1, NEGATIVE_DAY, { from: 'north' });
  await open(`/markets/simel/simel.measures#token=${ADMINISTRATOR}`);
  await page.locator('canvas').waitFor();
  expect(await page.locator('.chart').textContent()).toMatch(/0 estimates\s*1 gap/);
});
