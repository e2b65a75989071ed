// Only splits a file into rows of fields.
import { createReadStream } from 'node:fs';
import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse';

await finished(
  createReadStream(process.argv[2])
    .pipe(parse({ delimiter: ';' }))
    .resume(),
);
