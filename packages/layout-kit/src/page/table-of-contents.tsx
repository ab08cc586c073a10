import type { Heading } from "@kitchensink/core";
import type { VNode } from "preact";
import { word } from "../language/words.ts";

interface Branch {
  readonly heading: Heading;
  readonly below: Heading[];
}

/** The two highest levels that are in use, whatever their numbers. */
function branchesOf(headings: readonly Heading[]): Branch[] {
  const [top = 0, second = top] = [...new Set(headings.map(({ level }) => level))].sort();
  const branches: Branch[] = [];
  for (const heading of headings) {
    const parent = branches.at(-1);
    if (heading.level > second) continue;
    if (parent && parent.heading.level < heading.level) parent.below.push(heading);
    else branches.push({ heading, below: [] });
  }
  return branches;
}

function List({ branches }: { readonly branches: readonly Branch[] }): VNode {
  return (
    <ol>
      {branches.map(({ heading, below }) => (
        <li>
          <a href={`#${encodeURIComponent(heading.id)}`}>{heading.text || heading.id}</a>
          {below.length > 0 && <List branches={below.map((lower) => ({ heading: lower, below: [] }))} />}
        </li>
      ))}
    </ol>
  );
}

interface TableOfContentsProps {
  readonly headings: readonly Heading[];
  readonly lang?: string | undefined;
}

/** Links to a page's headings. The theme's script marks the one being read with `aria-current`. */
export function TableOfContents({ headings, lang }: TableOfContentsProps): VNode | null {
  if (headings.length === 0) return null;
  const title = word("onThisPage", lang);
  return (
    <nav class="toc" aria-label={title} data-pagefind-ignore>
      <p class="toc-title">{title}</p>
      <List branches={branchesOf(headings)} />
    </nav>
  );
}
