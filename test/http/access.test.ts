import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { bytesSource } from '../../src/model/source.js';
import { cups, F1, f1Day } from '../core/simel/concentrator.js';
import { lines } from '../home.js';
import { ADMINISTRATOR, served } from './served.js';

const A = cups(1);
const CONSOLE = { 'x-gridpost-console': 'yes' };

async function operations(home) {
  const { paths } = (await home.anyone('GET', '/openapi.json')).json();
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { security }]) => ({
      method: method.toUpperCase(),
      path,
      open: security.length === 0,
    })),
  );
}

const filled = (path, id) =>
  path
    .replace('/datasets/{id}', '/datasets/simel.measures')
    .replace('{id}', id)
    .replace(/\{\w+\}/g, 'simel');

test('only the validator, the formats, health and signing in are public', async () => {
  const home = await served();
  const all = await operations(home);
  expect(
    all
      .filter(({ open }) => open)
      .map(({ path }) => path)
      .sort(),
  ).toEqual([
    ...['/api/formats', '/api/formats/{id}', '/api/formats/{id}/sample'],
    ...['/api/session', '/api/translate', '/api/validate', '/api/view', '/health'],
  ]);
  for (const { method, path } of all.filter(({ open }) => !open)) {
    expect([path, (await home.as('wrong')(method, filled(path, '1'))).statusCode]).toEqual([path, 401]);
  }
});

test("a partner's token reaches no other partner's file on any route", async () => {
  const home = await served();
  await home.register(A);
  await home.submit(F1, lines(f1Day(A)), { from: 'north' });
  const own = await home.submit('notes.txt', 'hello\n', { from: 'sun' });
  const others = (await home.files()).filter(({ partner }) => partner !== 'sun');
  const before = await home.files();
  const sun = home.as(await home.issue('sun-office', 'partner', 'sun'));

  for (const { method, path } of (await operations(home)).filter(
    ({ open, path }) => !open && path !== '/api/session',
  )) {
    for (const { id } of others) {
      const url = `${filled(path, id)}?partner=north&search=${id}&name=x`;
      const { statusCode, body } = await sun(
        method,
        url,
        method === 'POST' ? { action: 'replay', ids: [id], reason: 'x' } : undefined,
      );
      if (path === '/api/files' && method === 'GET') expect(JSON.parse(body).files).toEqual([]);
      else expect([403, 404], `${method} ${url}`).toContain(statusCode);
      expect(body).not.toMatch(/0063|north/);
    }
  }
  expect(await home.files()).toEqual(before);
  expect((await sun('GET', `/api/files?key=${A}`)).json().files).toEqual([]);
  expect((await sun('GET', '/api/files')).json().files.map(({ name }) => name)).toEqual(['notes.txt.bad', 'notes.txt']);
  expect((await sun('GET', `/api/files/${own.id}/content`)).body).toBe('hello\n');
});

test('a viewer looks, an operator acts under its own name, and neither issues tokens', async () => {
  const home = await served();
  const { id } = await home.submit(F1, lines(f1Day(A)), { from: 'north' });
  const viewer = home.as(await home.issue('day-desk', 'viewer'));
  const operator = home.as(await home.issue('night-desk', 'operator'));
  const codes = async (caller) => [
    (await caller('GET', `/api/files/${id}`)).statusCode,
    (await caller('POST', `/api/files/${id}/replay`)).statusCode,
    (await caller('POST', '/api/tokens', { name: 'x', role: 'operator' })).statusCode,
  ];
  expect([await codes(viewer), await codes(operator)]).toEqual([
    [200, 403, 403],
    [200, 200, 403],
  ]);
  expect((await home.gateway.file(id)).attempts.at(-1).actor).toBe('night-desk');
});

test('a token is stored hashed, and revoking it also ends its browser sessions', async () => {
  const home = await served();
  const token = (await home.cli('tokens', 'issue', 'day-desk')).stdout.trim();
  expect(
    JSON.stringify((await sql`select * from tokens`.execute(home.gateway.runtime.store.reader)).rows),
  ).not.toContain(token);
  const [{ name, value }] = (await home.anyone('POST', '/api/session', { token }, CONSOLE)).cookies;
  const browse = async () =>
    (await home.anyone('GET', '/api/files', undefined, { cookie: `${name}=${value}` })).statusCode;
  expect(await browse()).toBe(200);
  await home.cli('tokens', 'revoke', 'day-desk');
  expect([await browse(), (await home.as(token)('GET', '/api/files')).statusCode]).toEqual([401, 401]);
});

test('another site can neither sign a browser in nor act with its cookie', async () => {
  const home = await served();
  const { id } = await home.submit(F1, lines(f1Day(A)), { from: 'north' });
  expect((await home.anyone('POST', '/api/session', { token: ADMINISTRATOR })).statusCode).toBe(403);
  const [cookie] = (await home.anyone('POST', '/api/session', { token: ADMINISTRATOR }, CONSOLE)).cookies;
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: 'Strict' });
  const replay = (headers) =>
    home.anyone('POST', `/api/files/${id}/replay`, undefined, { cookie: `gridpost=${cookie.value}`, ...headers });
  expect([(await replay({})).statusCode, (await replay(CONSOLE)).statusCode]).toEqual([403, 200]);
  const preflight = await home.anyone('OPTIONS', `/api/files/${id}/replay`, undefined, {
    origin: 'https://elsewhere.example',
  });
  expect(preflight.headers['access-control-allow-origin']).toBeUndefined();
});

test('a partner sees nothing of what its file held before it was mended and released', async () => {
  const home = await served({ routes: [{ from: 'staff', format: 'simel.F1', to: 'north', outward: true }] });
  const { id } = await home.submit(F1, 'not for north\n');
  await home.replay(id, { correction: bytesSource(F1, lines(f1Day(A))) });
  const released = (await home.sent('north')).find(({ name }) => name === F1);
  const north = home.as(await home.issue('north-desk', 'partner', 'north'));
  const url = `/api/files/${released.id}`;
  expect((await home.admin('GET', `${url}/content?attempt=1`)).body).toContain('not for north');
  expect((await north('GET', `${url}/content`)).body).toBe(lines(f1Day(A)));
  expect((await north('GET', url)).json().attempts.map(({ status }) => status)).toEqual(['pending']);
  for (const route of ['content', 'view'])
    expect((await north('GET', `${url}/${route}?attempt=1`)).statusCode).toBe(404);
});
