import { readFileSync } from 'node:fs';
import { scratchFolder } from '../../support/scratch';
import { run, tool } from '../run';

const scratch = scratchFolder();

test('the public API is that of docs/api-listing.txt, which `npm run api` rewrites', () => {
  run('.', tool('tsx'), `${__dirname}/listing.ts`, scratch.path('listing'));
  expect(readFileSync(scratch.path('listing'), 'utf8')).toBe(readFileSync('docs/api-listing.txt', 'utf8'));
});
