import { expect, test } from 'vitest';
import { A, council, found, Y2026 } from './council.js';

/** Loads one record in a layout of these fields, for a council whose tape has LV, IV and CV in that order. */
async function loaded(fields, values) {
  const layout = {
    id: 'council.tape',
    title: 'Our tape',
    codec: 'delimited',
    handler: 'pathway.valuations',
    fields: [{ name: 'vgNumber' }, ...Object.entries(fields).map(([name, type]) => ({ name, type }))],
  };
  const home = await council({ files: { 'formats/tape.yaml': JSON.stringify(layout) } });
  await home.load('pathway.valuation-types', ['code,sequence', 'IV,2', 'CV,3', 'TREES,']);
  const report = await home.send('council.tape', [`${A},${values}`], Y2026);
  return { findings: found(report), values: (await home.values()).map((value) => value.replace(`${A} 0 `, '')) };
}

test.each([
  [{ land: 'decimal', improvements: 'decimal', capital: 'decimal' }, '10,20,30', ['LV 10', 'IV 20', 'CV 30']],
  [{ LV: 'decimal', improvementsValue: 'decimal', capital: 'decimal' }, '10,20,30', ['LV 10', 'CV 30', 'IV 20']],
  [{ LV: 'decimal', localGovernmentCode: 'integer', eslCategory: 'integer' }, '10,7,3', ['LV 10']],
  [{ LV: 'decimal', trees: 'decimal' }, '10,5', ['LV 10', 'TREES 5']],
])('the fields %j of the record %s give %j', async (fields, values, expected) => {
  expect((await loaded(fields, values)).values).toEqual(expected);
});

test.each([
  ['2O', 'invalid-value 1'],
  ['-20', 'negative-value 1'],
])('improvements of %s refuse their record', async (improvements, finding) => {
  expect(await loaded({ LV: 'decimal', improvementsValue: 'text' }, `10,${improvements}`)).toEqual({
    findings: [finding],
    values: [],
  });
});
