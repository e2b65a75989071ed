#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { codeOf } from '../model/errors.js';
import { runCommandLine } from './program.js';

// On a machine with memory to spare, V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString('--heap-growing-percent=20');

// The write that failed deals with a closed pipe. To exit here would leave files unsubmitted.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

process.exitCode = await runCommandLine(process.argv.slice(2), process);
