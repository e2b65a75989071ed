import { expect, test } from 'vitest';
import { Unreachable } from '../../src/transports/volume.js';
import { lines } from '../home.js';
import { tally } from './tally.js';

/** More than three commits hold. */
const FILES = 650;
const numbers = Array.from({ length: FILES }, (_, index) => index + 1);

async function backlog(content = (number) => `a,${number}`) {
  const home = await tally();
  for (const number of numbers) home.drop('north', `entries-${number}`, lines(content(number)));
  const { volume } = home.gateway.posts.find(({ partner }) => partner.name === 'north');
  return Object.assign(home, { volume });
}

test('the answers to a backlog leave once each and in order, and the first before the last file is processed', async () => {
  const home = await backlog();
  const rename = home.volume.rename.bind(home.volume);
  const named = [];
  const waiting = [];
  home.volume.rename = (from, to) => {
    named.push(to.split('/').at(-1));
    return rename(from, to);
  };
  const names = home.volume.names.bind(home.volume);
  home.volume.names = (folder) => {
    if (folder.endsWith('outbox')) waiting.push(FILES - home.state.applied);
    return names(folder);
  };
  expect(await home.run()).toEqual({ collected: FILES, processed: { accepted: FILES }, delivered: FILES, problems: 0 });
  expect(named).toEqual(numbers.map((number) => `entries-${number}.accepted`));
  expect(waiting[0]).toBeGreaterThan(0);
});

test('an outbox that fails under a backlog is one problem, and loses nothing', async () => {
  const home = await backlog();
  const { create } = home.volume;
  home.volume.create = () => Promise.reject(new Error('Refused.'));
  expect(await home.run()).toMatchObject({ processed: { accepted: FILES }, delivered: 0, problems: 1 });
  home.volume.create = create;
  expect(await home.run()).toMatchObject({ delivered: FILES, problems: 0 });
  expect(home.list('north', 'outbox')).toHaveLength(FILES);
});

test('files that share a commit with one that trips a bug take effect once, and in order', async () => {
  const trips = (number) => number % 150 === 0;
  const home = await backlog((number) => (trips(number) ? ['half,1', 'bug,1'] : `a,${number}`));
  home.state.broken = true;
  expect(await home.run()).toMatchObject({ processed: { accepted: FILES - 4, failed: 4 }, delivered: FILES - 4 });
  expect(await home.rows()).toEqual(numbers.filter((number) => !trips(number)).map((number) => `a,${number}`));
});

test.each([1, 3])('an outbox that fails once, at answer %i, is reported and left until the next pass', async (at) => {
  const home = await backlog();
  const { create } = home.volume;
  home.volume.create = (path, source) => {
    if (source.name !== `entries-${at}.accepted`) return create.call(home.volume, path, source);
    home.volume.create = create;
    return Promise.reject(new Error('Refused.'));
  };
  expect(await home.run()).toMatchObject({ delivered: at - 1, problems: 1 });
  expect(await home.run()).toMatchObject({ delivered: FILES - (at - 1), problems: 0 });
  expect(home.list('north', 'outbox')).toHaveLength(FILES);
});

test('the files that were collected before a mailbox was cut off are counted', async () => {
  const home = await backlog();
  const remove = home.volume.delete;
  home.volume.delete = () => Promise.reject(new Unreachable('Cut off.'));
  const first = await home.run();
  expect(first).toMatchObject({ collected: first.processed.accepted, problems: 1 });
  home.volume.delete = remove;
  expect(await home.run()).toMatchObject({ collected: FILES - first.collected, problems: 0 });
});

test('an answer whose name has come free goes before those of a backlog', async () => {
  const home = await tally();
  const { volume } = home.gateway.posts.find(({ partner }) => partner.name === 'north');
  const rename = volume.rename.bind(volume);
  volume.rename = async () => false;
  home.drop('north', 'entries-0', lines('a,0'));
  for (let tries = 0; tries < 6; tries++) expect(await home.run()).toMatchObject({ delivered: 0 });

  const named = [];
  volume.rename = (from, to) => {
    named.push(to.split('/').at(-1));
    return rename(from, to);
  };
  for (const number of numbers) home.drop('north', `entries-${number}`, lines(`a,${number}`));
  await home.run();
  expect(named).toEqual([0, ...numbers].map((number) => `entries-${number}.accepted`));
});
