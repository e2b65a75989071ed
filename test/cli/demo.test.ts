import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli, temporaryFolder } from '../home.js';

// The days after both clock changes, a new year, and a leap day.
test.each(['2026-03-30T10:00:00Z', '2026-10-26T00:10:00Z', '2027-01-01T12:00:00Z', '2028-02-29T23:30:00Z'])(
  'the demo works at %s',
  async (now) => {
    const home = temporaryFolder();
    const gridpost = (...args) => cli(...args, '--home', home, '--now', now, '--json');
    expect((await gridpost('init', '--demo')).status).toBe(0);
    const unaccepted = async () => (await gridpost('files', '--status', 'rejected,partial,failed,held')).json();
    expect(await unaccepted()).toEqual([]);

    fs.appendFileSync(path.join(home, 'gridpost.yaml'), 'settle: 0\n');
    const [{ processed, problems }] = (await gridpost('run')).json();
    expect([problems, processed.failed]).toEqual([0, undefined]);
    expect((await unaccepted()).filter(({ format }) => format === 'simel.F1').map(({ status }) => status)).toEqual([
      'partial',
      'rejected',
    ]);
  },
);
