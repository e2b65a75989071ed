import { expect, test } from 'vitest';
import { simel } from '../../../../src/core/simel/market.js';
import { cli, temporaryFolder } from '../../../home.js';
import { march } from './march.js';

test('the deadlines hold the coming milestones, and the last day for open objections', async () => {
  const home = await march();
  await home.object('2019-12-02');
  const deadlines = await simel.deadlines({ ledger: home.gateway.runtime.store.reader, now: home.now });
  expect(deadlines).toContainEqual({ at: '2019-12-09T23:00:00Z', title: 'Last day for objections: 2019-03' });
  expect(deadlines.at(-1)).toEqual({ at: '2019-12-31T23:00:00Z', title: '1 objection to 2019-03 to be answered' });
  expect(deadlines.filter(({ at }) => at < home.now)).toEqual([]);
});

// Objections to March 2019 begin on 18 November, so these are the oldest and the newest that the demo's can be.
test.each(['2019-11-18T12:00:00Z', '2019-11-18T23:30:00Z'])('the demo has an open objection at %s', async (now) => {
  const common = ['--home', temporaryFolder(), '--now', now, '--json'];
  await cli('init', '--demo', ...common);
  const listed = (await cli('simel', 'objections', ...common)).json();
  expect(listed.map(({ status }) => status)).toEqual(['open', 'refused']);
});
