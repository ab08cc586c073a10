import {
  API_VERSION,
  copy,
  defineExtension,
  defineFileType,
  type Extension,
  encodePath,
  type FileType,
  pure,
} from "@kitchensink/core";
import { assetKind, assetUrl, ROOT_FILE, STATIC_FOLDER } from "./asset-url.ts";
import { bundleSettings, bundleSlots } from "./site-bundle.ts";

function copied(type: FileType<undefined>, kindOf: (path: string) => string): FileType<undefined> {
  return defineFileType({
    ...type,
    copies: true,
    url: (path) => assetUrl(path) ?? `/${encodePath(path)}`,
    targets: ({ url, path, source, contents }) =>
      url ? [{ destination: url, productionRule: copy(contents), summary: { kind: kindOf(path) }, source }] : [],
  });
}

const staticFile = copied(
  { name: "static", priority: 100, matches: (path) => STATIC_FOLDER.test(path) },
  () => "static",
);

const rootFile = copied(
  {
    name: "root-file",
    priority: 100,
    dotNames: true,
    matches: (path) => ROOT_FILE.test(path.replace(STATIC_FOLDER, "")),
  },
  () => "root",
);

const asset = copied(
  { name: "asset", priority: -10, takesIncluded: true, matches: (path) => assetUrl(path) !== undefined },
  (path) => assetKind(path) ?? "raw",
);

const PROJECT_FILE =
  /^(?:(?:licen[cs]e|copying|copyright|notice|authors|readme|changelog|codeowners)(?:[-.][\w-]+)?|\w+file(?:\.\w+)?|[^/]*\.(?:toml|ya?ml|lock|nix|mod|sum|mk))$/i;

/** What a repository keeps at its top for tools and for people. It has no output, and calls for no warning. */
const projectFile = defineFileType({
  name: "project-file",
  priority: -100,
  matches: (path) => PROJECT_FILE.test(path),
});

/** Publishes media, styles, scripts and other files as they are, and bundles those that `bundle` lists. */
const assets: Extension = defineExtension({
  name: "assets",
  apiVersion: API_VERSION,
  fileTypes: [rootFile, staticFile, asset, projectFile],
  settings: bundleSettings,
  slots: bundleSlots,
});

export default pure(assets);
