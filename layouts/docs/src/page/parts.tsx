import type { Heading } from "@kitchensink/core";
import { defineComponent, type ReplaceableComponent, url } from "@kitchensink/core";
import { type Chrome, type PageHead, SiteHeader, TableOfContents, word } from "@kitchensink/layout-kit";
import type { Link } from "../navigation/outline.ts";
import type { Crumb } from "../navigation/places.ts";

type Part<Props> = ReplaceableComponent<Props & { readonly page: PageHead }>;

export const Header: Part<{ readonly chrome: Chrome; readonly links: readonly Link[] }> = defineComponent(
  "docs/header",
  (props) => <SiteHeader {...props} />,
);

export const Breadcrumbs: Part<{ readonly trail: readonly Crumb[] }> = defineComponent(
  "docs/breadcrumbs",
  ({ trail, page }) => (
    <nav class="docs-breadcrumbs" aria-label={word("breadcrumbs", page.lang)}>
      <ol>
        {trail.map((crumb) => (
          <li>{crumb.url ? <a href={url(crumb.url)}>{crumb.title}</a> : crumb.title}</li>
        ))}
        <li aria-current="page">{page.title}</li>
      </ol>
    </nav>
  ),
);

export const PageTitle: Part<object> = defineComponent("docs/page-title", ({ page }) => <h1>{page.title}</h1>);

export const OnThisPage: Part<{ readonly headings: readonly Heading[] }> = defineComponent(
  "docs/on-this-page",
  ({ headings, page }) => <TableOfContents headings={headings} lang={page.lang} />,
);

export const EditLink: Part<{ readonly href: string }> = defineComponent("docs/edit-link", ({ href, page }) => (
  <p class="docs-edit">
    <a href={href}>{word("editPage", page.lang)}</a>
  </p>
));

export const Pagination: Part<{ readonly previous: Link | undefined; readonly next: Link | undefined }> =
  defineComponent("docs/pagination", ({ previous, next, page }) => {
    const step = (link: Link | undefined, rel: string, label: "previous" | "next") =>
      link && (
        <a href={url(link.url)} rel={rel}>
          <small>{word(label, page.lang)}</small> <span>{link.title}</span>
        </a>
      );
    return (
      <nav class="docs-pagination" aria-label={word("pages", page.lang)}>
        {step(previous, "prev", "previous")} {step(next, "next", "next")}
      </nav>
    );
  });

/** Draws nothing until it is replaced. */
export const Footer: Part<object> = defineComponent("docs/footer", () => null);
