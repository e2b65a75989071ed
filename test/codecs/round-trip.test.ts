import { describe, expect, test } from 'vitest';
import { FORMS } from '../../src/codecs/forms/form.js';
import { SAMPLES } from './layouts.js';
import { read, translate } from './reading.js';

describe.each(SAMPLES)('the sample of $format', ({ format, name, bytes, catalog }) => {
  const options = { format, catalog };

  test('is accepted, and keeps its content when we write it', async () => {
    const document = await read(name, bytes, options);
    const wire = await translate(name, bytes, 'wire', options);
    const again = await read(name, wire.bytes, options);
    expect(document.report.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect([again.header, again.records]).toEqual([document.header, document.records]);
  });

  test('is not taken for another format as CSV under any name', async () => {
    const csv = await translate(name, bytes, 'csv', options);
    expect([format, undefined, null]).toContain((await read('a.csv', csv.bytes, { catalog })).report.format);
  });

  test.each(FORMS)('comes back from %s byte for byte, and under its name', async (form) => {
    const wire = await translate(name, bytes, 'wire', options);
    const there = await translate(name, wire.bytes, form, options);
    const back = await translate(there.name, there.bytes, 'wire', options);
    expect(back.report.findings.map(({ code }) => code)).toEqual(there.report.findings.map(({ code }) => code));
    expect(back.bytes.toString('latin1')).toBe(wire.bytes.toString('latin1'));
    if (form !== 'csv' || there.name === `${name}.csv`) expect(back.name).toBe(name);
  });
});

test.each(SAMPLES.filter(({ format }) => format.startsWith('test.')))(
  'a file of $format is written as its definition says',
  async ({ name, bytes, ...options }) => {
    expect((await translate(name, bytes, 'wire', options)).bytes.toString('latin1')).toBe(bytes.toString('latin1'));
  },
);
