// Runs one part of sanitizers.test.ts, and prints "done" at its end. setup.ts reads the arguments.
import { isMainThread } from 'node:worker_threads';
import { badArguments } from './bad-arguments';
import { badJobs } from './bad-jobs';
import { blocks } from './blocks';
import { files } from './files';
import { exit, readUntilStopped, terminate } from './interruptions';
import { jobs } from './jobs';
import { PART } from './setup';

const PARTS: Record<string, () => void | Promise<void>> = {
  jobs,
  blocks,
  files,
  'bad-arguments': badArguments,
  'bad-jobs': badJobs,
  terminate,
  exit,
};

if (isMainThread) void Promise.resolve(PARTS[PART]()).then(() => console.log('done'));
else readUntilStopped();
