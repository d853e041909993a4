import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Page, parsePage } from './page';

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinks(page: Page): string[] {
  return page.links.filter((link) => !/^[a-z]+:/.test(link) && !resolves(page, link));
}

function resolves(page: Page, link: string): boolean {
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  if (path === '') return page.anchors.includes(anchor);
  const target = join(dirname(page.path), path);
  if (!existsSync(target)) return false;
  if (anchor === undefined || !target.endsWith('.md')) return true;
  return parsePage(target, readFileSync(target, 'utf8')).anchors.includes(anchor);
}
