// Only splits an interchange into segments. Whole, since the package can fail at a chunk's boundary.
import { readFileSync } from 'node:fs';
import Parser from 'edifact/parser.js';

const parser = new Parser();
let segments = 0;
parser.encoding('UNOC');
parser.on('opensegment', () => segments++);
parser.write(readFileSync(process.argv[2], 'latin1'));
parser.end();
process.exitCode = segments > 0 ? 0 : 1;
