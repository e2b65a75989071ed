#!/usr/bin/env node
import { codeOf } from '../model/errors.js';
import { runCommandLine } from './program.js';

// A reader such as `head` may stop listening, which is no failure of ours.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
  process.exit();
});

process.exitCode = await runCommandLine(process.argv.slice(2), process);
