import path from 'node:path';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { concentrator } from '../core/simel/concentrator.js';
import { cli, errorCodes, lines, temporaryFolder, writeFile } from '../home.js';

test.each([
  ['markets:\n  simel: { role: boss }', /gridpost\.yaml:2: markets\.simel\.role/],
  ['markets:\n  gas: {}', /markets\.gas: There is no such market/],
  ['partners:\n  north: { ids: { simel: 0040 } }', /partners\.north\.ids\.simel: An id is text/],
  [
    'partners:\n  a: { ids: { simel: "1" } }\n  b: { ids: { simel: "1" } }',
    /:3: partners\.b\.ids\.simel: 1 is also the id of a/,
  ],
  ['partners:\n  ../up: {}', /partners\.\.\.\/up/],
  ['partners:\n  a: { settings: { colour: red } }', /partners\.a\.settings\.colour/],
  ['setle: 1', /setle: Unknown key/],
  ['severity: { simel.nonsense: error }', /severity\.simel\.nonsense: There is no such finding code/],
  ['severity: { format.field-count: warning }', /cannot be lowered/],
  [`store: $\{GRIDPOST_UNSET}`, /store: The environment variable GRIDPOST_UNSET is not set/],
])('%j names its key and exits 2', async (text, message) => {
  const home = temporaryFolder();
  writeFile(path.join(home, 'gridpost.yaml'), text);
  expect(await cli('run', '--home', home)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('only staff, and partners that are allowed to, send reference data', async () => {
  const home = await concentrator({ partners: { office: { reference: 'simel.*' } } });
  const send = (from) =>
    home.submit('simel.participants.csv', lines('code,kind,from,to', '0001,retailer,2019-01-01,'), { from });
  expect(errorCodes(await send('north'))).toEqual(['gateway.not-allowed']);
  expect((await send('office')).status).toBe('accepted');
});

test('a ledger of a newer version is refused', async () => {
  const home = await concentrator();
  await home.gateway.runtime.store.transaction(({ ledger }) =>
    sql`insert into migrations values ('gateway', 999, 'later')`.execute(ledger),
  );
  expect(await home.cli('files')).toMatchObject({ status: 2, stderr: expect.stringContaining('newer gridpost') });
});
