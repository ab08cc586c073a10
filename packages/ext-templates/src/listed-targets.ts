import {
  copy,
  encodePath,
  isPage,
  rawHtml,
  type Site,
  SiteError,
  type SiteFile,
  type Target,
  unportableReason,
  writeJson,
} from "@kitchensink/core";
import { textOf } from "@kitchensink/ext-dhall";

const SHAPE = 'write it as [ { path = "hello.txt", contents = "Hello" } ]';

function destinationOf(path: string, template: SiteFile, site: Site): string {
  const folder = path.startsWith("/") ? "" : template.path.slice(0, template.path.lastIndexOf("/") + 1);
  const file = folder + path.replace(/^\//, "").replace(/(?<=^|\/)$/, "index.html");
  const strays = path === "" || file.split("/").some((name) => name === "" || name === "." || name === "..");
  const reason = strays ? 'none of its names may be empty, "." or ".."' : unportableReason(file);
  if (reason) {
    throw new SiteError(`"${path}" cannot be a target's path: ${reason}`, {
      hint: 'use a path such as "books/dune.html"',
    });
  }
  return site.prefix + encodePath(path.endsWith("/") ? file.slice(0, -"index.html".length) : file);
}

function toTarget(item: unknown, template: SiteFile, site: Site): Target {
  const { path, contents, title } = (item ?? {}) as Readonly<Record<string, unknown>>;
  if (typeof path !== "string" || contents === undefined) {
    throw new SiteError('each target is a record with "path" and "contents"', { hint: SHAPE });
  }
  const destination = destinationOf(path, template, site);
  const isData = /\.(?:json|webmanifest)$/i.test(path) && typeof contents !== "string";
  const text = isData ? `${writeJson(contents)}\n` : textOf(contents);
  if (text === undefined) {
    const hint = 'only a path that ends in ".json" takes other data';
    throw new SiteError(`the contents of "${path}" must be Text or List Text`, { hint });
  }
  const { source } = template;
  if (!isPage(destination)) return { destination, productionRule: copy(text), summary: { kind: "generated" }, source };
  if (typeof title !== "string") return { destination, productionRule: copy(text), summary: { kind: "page" }, source };
  const productionRule = site.page({ title, url: destination, flow: [rawHtml(text)] });
  return { destination, productionRule, summary: { title, kind: "page" }, source };
}

/** The targets that a `NAME.targets.dhall` evaluated to. */
export function listedTargets(list: unknown, template: SiteFile, site: Site): Target[] {
  if (!Array.isArray(list)) throw new SiteError("this file must give a list of targets", { hint: SHAPE });
  return list.map((item) => toTarget(item, template, site));
}
