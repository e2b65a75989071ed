import { expect, test } from 'vitest';
import { claim, ID, march, NO, noon, YES } from './march.js';

async function objected(row = claim()) {
  const home = await march();
  await home.object('2019-11-20', row);
  return home;
}

test.each([
  ['reason', { reason: '102' }],
  ['published', { published: 2401 }],
  ['proposed', { proposed: 2641 }],
  ['comment', { comment: 'Otra cosa' }],
])('an answer that does not repeat the %s finds no objection, and says which field differs', async (field, change) => {
  const home = await objected();
  const report = await home.report('2019-12-12', 'north', 'REOBJE2_0063_0804_9999_201903', `${claim(change)}N;${YES}`);
  expect(report.findings).toMatchObject([{ code: 'simel.no-objection', line: 1, field }]);
  expect(await home.said('north')).toBe('No existe la objeción en el Concentrador Principal');
  expect(await home.statuses()).toEqual(['open']);
});

test('an answer may write the dates in either form, and may come before objections end', async () => {
  const home = await objected();
  const row = claim().replace('20190301 01;20190401 00', '2019/03/01 01;2019/04/01 00');
  expect(await home.answer('2019-11-21', YES, row)).toEqual([]);
  expect(await home.statuses()).toEqual(['accepted']);
});

test.each(['N;;Sin motivo;', 'S;1;Con motivo;', 'N;X;Motivo ilegible;'])('the reply %s is refused', async (reply) => {
  const home = await objected();
  expect(await home.answer('2019-12-12', reply)).toEqual(['simel.invalid-refusal-reason']);
  expect(await home.said('north')).toBe('Valor no permitido para el campo Motivo no aceptación');
});

test('a refusal can become an acceptance only while the distributor reviews its own publication', async () => {
  const home = await objected();
  await home.answer('2019-12-12', NO);
  expect(await home.answer('2020-01-02', YES)).toEqual(['simel.duplicate-objection']);
  expect(await home.answer('2020-01-03', NO)).toEqual(['simel.duplicate-objection']);
  expect(await home.answer('2020-01-03', YES)).toEqual([]);
  expect(await home.answer('2020-01-07', NO)).toEqual(['simel.duplicate-objection']);
  expect(await home.statuses()).toEqual(['accepted']);
});

test('two answers to one objection in a file: the first stands', async () => {
  const home = await objected();
  const rows = [NO, YES].map((reply) => `${claim()}N;${reply}`);
  const report = await home.report('2019-12-12', 'north', 'REOBJE2_0063_0804_9999_201903', ...rows);
  expect(report.findings).toMatchObject([{ code: 'simel.duplicate-objection', line: 2 }]);
  expect(await home.statuses()).toEqual(['refused']);
});

test('from the publication to retailers on, an answer needs a review request', async () => {
  const home = await objected();
  expect(await home.answer('2020-01-14', YES)).toEqual(['simel.no-review-request']);
  expect(await home.said('north')).toBe('No existe un REVCL (o REVAC) cargado asociado a la objeción');
  await home.review('2020-01-22');
  expect(await home.answer('2020-01-28', YES)).toEqual(['simel.late']);
  expect(await home.statuses()).toEqual(['review-unanswered']);
  expect(await home.answer('2020-01-27', YES)).toEqual([]);
  expect(await home.answer('2020-01-27', NO)).toEqual(['simel.duplicate-objection']);
});

test.each([
  ['2020-01-14', 'simel.too-early'],
  ['2020-01-23', 'simel.late'],
])('a review request on %s is outside its days', async (day, code) => {
  const home = await objected();
  expect(await home.review(day)).toEqual([code]);
  expect(await home.said('sun')).toBe(
    'La fecha no está entre el 35 y el 40 día hábil después de la fecha de publicación del cierre provisional',
  );
});

test("a review is asked for once, by the objection's own retailer, in the file of its kind", async () => {
  const home = await objected();
  const row = `${ID};;Insistimos;N;`;
  expect(await home.on('2020-01-15', 'wind', 'REVCL_0801_201903', row)).toEqual(['simel.no-objection']);
  expect(await home.on('2020-01-15', 'sun', 'REVAC_0804_201903', row)).toEqual(['simel.no-objection']);
  expect(await home.review('2020-01-15', 'CU_0804_0063_201903_0009')).toEqual(['simel.no-objection']);
  expect(await home.review('2020-01-15')).toEqual([]);
  expect(await home.review('2020-01-16')).toEqual(['simel.duplicate-objection']);
  expect(await home.export('simel.objections')).toMatchObject([{ status: 'under-review', reviewProposed: '2640' }]);
});

test('a self-objection is answered only once the retailer has asked for its review', async () => {
  const home = await march();
  await home.selfObject('2019-11-05');
  expect(await home.answer('2019-12-12', YES)).toEqual(['simel.no-objection']);
  expect(await home.review('2020-01-15')).toEqual([]);
  expect(await home.answer('2020-01-16', YES)).toEqual([]);
  expect(await home.statuses()).toEqual(['accepted']);
});

test("an objection in a self-objection's very words is the one that is answered", async () => {
  const home = await march();
  await home.selfObject('2019-11-05');
  await home.object('2019-11-20');
  expect(await home.answer('2019-12-12', NO)).toEqual([]);
  expect(await home.statuses()).toEqual(['self-objected', 'refused']);
});

test.each([
  ['2019-12-31', 'open', 'answer', '2019-12-31'],
  ['2020-01-01', 'unanswered', 'answer', '2020-01-13'],
  ['2020-01-14', 'unanswered', 'request review', '2020-01-22'],
])('on %s an objection without an answer is %s', async (day, status, next, due) => {
  const home = (await objected()).at(noon(day));
  expect((await home.job('simel', 'objections')).rows).toMatchObject([{ id: ID, status, next, due }]);
});
