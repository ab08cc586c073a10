import type { Article, Diagnostic, Site, Target } from "@kitchensink/core";
import { Expander } from "./expander.ts";
import { findIdentifier } from "./identifiers.ts";
import { type HtmlFile, Project } from "./project.ts";
import { type Frame, FramedPage, HtmlPage } from "./renderers.ts";
import { titleOf } from "./values.ts";

interface Planner {
  readonly site: Site;
  readonly project: Project;
  readonly expander: Expander;
}

function frameOf(layout: HtmlFile, expander: Expander): Frame {
  return { markup: expander.layout(layout).markup, title: titleOf(layout) };
}

function pageTargets(file: HtmlFile, { site, project, expander }: Planner): Target[] {
  const wanted = findIdentifier(file.data.identifiers, "Layout");
  if (!wanted || !file.url) return [];
  const location = { file: file.source, line: wanted.line };
  const layout = project.part(".layouts", wanted.value) ?? project.part(".layouts", "default");
  if (!layout) {
    const meant = project.nearestPart(".layouts", wanted.value);
    const hint = meant ? `did you mean "${meant}"?` : `write .layouts/${wanted.value || "default"}.html`;
    site.report({ severity: "error", message: `no layout "${wanted.value}", and no default one`, hint, location });
    return [];
  }
  const frame = expander.layout(layout);
  const body = expander.page(file, frame);
  if (frame.holes === 0 && body.size > 0) {
    const message = `${layout.source} has no @content; so this page's HTML is not shown`;
    site.report({ severity: "warning", message, location });
  }
  const title = titleOf(file);
  return [
    {
      destination: file.url,
      productionRule: HtmlPage({ frame: frameOf(layout, expander), title, body: body.markup, slots: site.slots }),
      summary: {
        kind: "page",
        title: title ?? titleOf(layout),
        date: file.data.date,
        unlisted: file.url === `${site.prefix}404.html`,
      },
      source: file.source,
    },
  ];
}

/** As with HTML, an article that names no layout builds no page: a README in the folder stays unpublished. */
function articleTargets(article: Article, { site, project, expander }: Planner): Target[] {
  const { url, title, flow, slots, css, source } = article;
  const layout = project.part(".layouts", article.layout);
  if (!layout) {
    const message = `there is no .layouts/${article.layout}.html, so this article builds no page`;
    site.report({
      severity: "notice",
      message,
      hint: 'set its "layout" to a file of .layouts/',
      location: { file: source },
    });
    return [];
  }
  const productionRule = FramedPage({ frame: frameOf(layout, expander), url, title, flow, slots, css });
  return [
    { destination: url, productionRule, summary: { kind: "article", title, date: article.date?.instant }, source },
  ];
}

function plannerFor(site: Site, report: (diagnostic: Diagnostic) => void): Planner {
  const project = new Project(site, report);
  return { site, project, expander: new Expander(project, report) };
}

export function siteTargets(site: Site): Target[] {
  const planner = plannerFor(site, (diagnostic) => site.report(diagnostic));
  // Extensions' pages use the default layout, so its faults are told even where no page names it.
  defaultFrameOf(planner);
  return [
    ...planner.project.pages.flatMap((file) => pageTargets(file, planner)),
    ...site.articles.flatMap((article) => articleTargets(article, planner)),
  ];
}

function defaultFrameOf({ project, expander }: Planner): Frame | undefined {
  const layout = project.part(".layouts", "default");
  return layout && frameOf(layout, expander);
}

export function defaultFrame(site: Site): Frame | undefined {
  return defaultFrameOf(plannerFor(site, () => {}));
}
