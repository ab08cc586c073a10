import { url } from "@kitchensink/core";
import type { VNode } from "preact";
import type { MenuItem } from "./settings.ts";

interface MenuProps {
  readonly item: MenuItem;
  /** The value of `aria-current` for a link to this destination. */
  readonly currentOf: (destination: string) => "page" | "true" | undefined;
}

function Link({ item: { title, url: to }, currentOf }: MenuProps): VNode {
  if (to === undefined) return <span>{title}</span>;
  return (
    <a href={url(to)} aria-current={currentOf(to)}>
      {title}
    </a>
  );
}

function List({ items, currentOf }: { readonly items: readonly MenuItem[] } & Omit<MenuProps, "item">): VNode {
  return (
    <ul>
      {items.map((item) => (
        <li>
          <Link item={item} currentOf={currentOf} />
          {item.children && <List items={item.children} currentOf={currentOf} />}
        </li>
      ))}
    </ul>
  );
}

/** One entry at the top of the menu. A group opens with no script, and its own link is then its first. */
export function MenuEntry({ item, currentOf }: MenuProps): VNode {
  const { title, url: to, children = [] } = item;
  if (children.length === 0) return <Link item={item} currentOf={currentOf} />;
  return (
    <details class="site-menu" name="site-menu">
      <summary>{title}</summary>
      <List items={to === undefined ? children : [{ title, url: to }, ...children]} currentOf={currentOf} />
    </details>
  );
}

/** Every link of a menu, for a page whose stylesheet has no rule for groups. */
export function flatMenu(items: readonly MenuItem[]): MenuItem[] {
  return items.flatMap(({ title, url: to, children = [] }) => [
    ...(to ? [{ title, url: to }] : []),
    ...flatMenu(children),
  ]);
}
