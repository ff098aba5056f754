#!/usr/bin/env node
import { runCli } from './run-cli.ts';

// `localoom check | head` closes the pipe early; the work and its exit code still count.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const { argv, env, stdout, stderr } = process;
process.exitCode = await runCli(argv.slice(2), { cwd: process.cwd(), env, stdout, stderr });
