import type { Diagnostic } from "@kitchensink/core";
import { listAt, textAt } from "../../metadata/read-data.ts";
import type { JekyllSite } from "./config.ts";

/** The plugins whose work is done here too. */
const COVERED =
  /^(?:jemoji|jekyll-(?:archives|feed|gist|include-cache|optional-front-matter|paginate(?:-v2)?|redirect-from|relative-links|seo-tag|sitemap|titles-from-headings))$/;

/** What the configuration in `file` asks for, and does not get. */
export function omissions({ config, source }: JekyllSite, file: string): Diagnostic[] {
  const warning = (message: string, hint: string): Diagnostic[] => [
    { severity: "warning", message, hint, location: { file } },
  ];
  const plugins = [...listAt(config, "plugins"), ...listAt(config, "gems")]
    .map(String)
    .filter((name) => !COVERED.test(name));
  const dataFolder = source + (textAt(config, "data_dir") ?? "_data");
  return [
    ...(plugins.length > 0
      ? warning(`these plugins are not run: ${plugins.join(", ")}`, "remove them, once no page needs them")
      : []),
    ...(dataFolder === "_data"
      ? []
      : warning(`Liquid does not see data files in ${dataFolder}/`, "keep them in _data/, beside this file")),
  ];
}
