// Reads the code blocks, links and anchors of a Markdown page.
import { readdirSync } from 'node:fs';
import { marked } from 'marked';

const manual = readdirSync('docs').filter((name) => name.endsWith('.md'));

/** The path of each page, in the checkout and in the package. */
export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  'examples/README.md',
  ...manual.map((name) => `docs/${name}`),
];

export interface Block {
  readonly language: string;
  readonly code: string;
  /** The line of the page on which the code starts. */
  readonly line: number;
}

export interface Page {
  readonly path: string;
  readonly blocks: Block[];
  readonly links: string[];
  readonly anchors: string[];
}

export function parsePage(path: string, markdown: string): Page {
  const page: Page = { path, blocks: [], links: [], anchors: [] };
  const fences = markdown.split('\n').flatMap((text, i) => (/^[\s>]*(```|~~~)/.test(text) ? [i + 1] : []));
  void marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'heading') page.anchors.push(anchorOf(token.text, page.anchors));
    if (token.type === 'code') {
      const [opening = 0] = token.codeBlockStyle === 'indented' ? [] : fences.splice(0, 2);
      page.blocks.push({ language: token.lang ?? '', code: token.text, line: opening + 1 });
    }
  });
  return page;
}

/** As GitHub makes them: no punctuation, hyphens for spaces, and a number after a repeat. */
function anchorOf(heading: string, taken: readonly string[]): string {
  const slug = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = slug;
  for (let n = 1; taken.includes(anchor); n++) anchor = `${slug}-${n}`;
  return anchor;
}
