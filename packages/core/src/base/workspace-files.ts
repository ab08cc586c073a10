import type { Withholding, WithholdingRule } from "../plugins/withholding.ts";

const LITTER =
  /~$|(?:^|\/)(?:#[^/]*#$|~\$|(?:Thumbs\.db|desktop\.ini)$|__MACOSX\/)|\.(?:sw[a-p]|bak|orig|tmp|kate-swp)(?:$|\/)|~\//i;
const TOOLING =
  /(?:^|\/)(?:package\.json|package-lock\.json|npm-shrinkwrap\.json|pnpm-(?:lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|deno\.lock|Gemfile\.lock|tsconfig\.json)$/i;
const CONFIGURATION = /(?:^|\/)kitchen-sink\.(?:json|dhall|config\.[cm]?[jt]s)$/i;

const litter: Withholding = { reason: "what editors and systems leave behind is skipped", publishedWhen: "never" };
const tooling: Withholding = { reason: "the files of package managers and compilers are skipped" };
const configuration: Withholding = { reason: "a site's configuration is never published", publishedWhen: "never" };

/** The files that are in a source folder because someone works there, and are part of no site. */
export const workspaceFiles: WithholdingRule = ({ path }) => {
  if (LITTER.test(path)) return litter;
  if (TOOLING.test(path)) return tooling;
  return CONFIGURATION.test(path) ? configuration : undefined;
};
