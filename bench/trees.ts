// Folders of files for the command. Each is written once, for all suites and builds.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomBytes } from './inputs';
import { inProject } from './spawn';

const FILES_IN_A_FOLDER = 100;

/** The folder that holds the trees and their lists. */
export const TREES = inProject('..');

/** The name, within `TREES`, of a tree of `count` different files, whose sizes lie evenly between two bounds. */
export function randomTree(count: number, least: number, most: number): string {
  const name = `${count}x${most}`;
  if (existsSync(join(TREES, name))) return name;
  const bytes = randomBytes(count + most);
  for (let index = 0; index < count; index++) {
    const folder = join(TREES, name, `folder-${Math.floor(index / FILES_IN_A_FOLDER)}`);
    if (index % FILES_IN_A_FOLDER === 0) mkdirSync(folder, { recursive: true });
    // A prime stride gives neighbours unlike sizes.
    const size = least + ((index * 2377) % (most - least + 1));
    writeFileSync(join(folder, `file-${index}.bin`), bytes.subarray(index, index + size));
  }
  // So that the disk is not busy with them during a measurement.
  spawnSync('sync');
  return name;
}
