import { pathToFileURL } from "node:url";
import { Command, Option } from "commander";
import { siteCommand } from "../install/site-command.ts";
import type { ExitStatus } from "../terminal/exit-status.ts";
import { ownManifest } from "../version.ts";
import {
  type SiteFlags,
  withConfigFlags,
  withListenFlags,
  withLoadFlags,
  withSiteFlags,
  withSiteLocation,
} from "./flags.ts";
import { addHostName, addVar, notEmpty, pluginName, servingMode, wholeNumber } from "./values.ts";

type Action<Args extends unknown[]> = (...args: Args) => ExitStatus | Promise<ExitStatus>;

/** A command's code is imported only when it is called, since start-up is most of a small site's build. */
function lazily<Args extends unknown[]>(load: () => Promise<{ run: Action<Args> }>): (...args: Args) => Promise<void> {
  return async (...args) => {
    const { run } = await load();
    process.exitCode = await run(...args);
  };
}

/** As `lazily`, for a command that builds a site. A site that has installed Kitchen Sink is handed to that copy. */
function inSiteCopy<Flags extends SiteFlags>(
  load: () => Promise<{ run: Action<[Flags]> }>,
): (flags: Flags) => Promise<void> {
  return (flags) => {
    const program = siteCommand(flags);
    return program ? import(pathToFileURL(program).href) : lazily(load)(flags);
  };
}

const TIMINGS = "show where the time went, by phase and by plugin";

function formatOption(): Option {
  return new Option("--format <format>", "how to print the result").choices(["text", "json"]).default("text");
}

function addBuildCommands(program: Command): void {
  withSiteFlags(program.command("produce").description("write the site to its output folder"))
    .option("--clean", "also remove files that no build wrote")
    .option("--dry-run", "list what would be made and removed, and change nothing")
    .option("--strict", "check the site too, and fail on any warning")
    .option("--explain", "say why each target was made again")
    .option("--timings", TIMINGS)
    .action(inSiteCopy(() => import("../commands/produce.ts")));

  withSiteFlags(program.command("check").description("find broken links, anchors and images; writes nothing"))
    .addOption(formatOption())
    .option("--strict", "fail on any warning too")
    .option("--against <path>", "list the URLs of an old output folder or sitemap that would be lost", notEmpty)
    .option("--why <file>", "say whether this file is published, and why not", notEmpty)
    .option("--timings", TIMINGS)
    .action(inSiteCopy(() => import("../commands/check.ts")));

  withConfigFlags(program.command("plugins").description("list the site's layouts, sections, formats and file types"))
    .optionsGroup("Options:")
    .addOption(formatOption())
    .action(lazily(() => import("../commands/plugins.ts")));
}

function addServerCommands(program: Command): void {
  withListenFlags(withSiteFlags(program.command("serve").description("serve the site, and reload it at each save")))
    .option("--servMode <mode>", "DEV, with live reload and the toolbar, or SERVE", servingMode, "DEV")
    .option("--allowHost <name>", "one more name under which DEV answers; may be repeated", addHostName)
    .addOption(new Option("--outputDir <folder>", "the same as --outDir").argParser(notEmpty).conflicts("outDir"))
    .action(inSiteCopy(() => import("../commands/serve.ts")));

  withListenFlags(withLoadFlags(program.command("multisite").description("serve several sites, by their host names")))
    .requiredOption("--configFile <file>", "the sites, in JSON or Dhall", notEmpty)
    .option("--proxyingTimeout <microseconds>", "how long an upstream may take (default: 30 s)", wholeNumber(1))
    .option("--typecheck", "check the file, and stop")
    .action(lazily(() => import("../commands/multisite.ts")));

  program
    .command("lsp")
    .description("be the language server of an editor, for articles")
    .option("--stdio", "speak on standard input and output, which is the only way")
    .option("--trusted", "run the site's own code, even if the editor does not say that its folder is trusted")
    .option("--srcDir <folder>", "the site's sources (default: the nearest site above each file)", notEmpty)
    .option("--var <key=value>", "a value for Dhall and Mustache sections; may be repeated", addVar)
    .option("--cacheDir <folder>", "the cache to start from (default: the nearest .kitchen-sink)", notEmpty)
    .addOption(new Option("--clientProcessId <id>", "the editor's process, which some editors add").hideHelp())
    .action(lazily(() => import("../commands/lsp.ts")));
}

function addScaffoldCommands(program: Command): void {
  program
    .command("init")
    .description("start a site; overwrites nothing")
    .argument("[folder]", "where to put it", notEmpty, ".")
    .addOption(new Option("--layout <layout>", "its kind").choices(["blog", "docs", "pages"]).default("blog"))
    .action(lazily(() => import("../commands/init.ts")));

  const create = program.command("new").description("start an article, an extension or a layout");
  create
    .command("article")
    .description("start a draft")
    .argument("<title...>", "its title")
    .option("--srcDir <folder>", "the site's sources", notEmpty)
    .option("--markdown", "write plain Markdown with front matter, not sections")
    .action(lazily(() => import("../commands/new-article.ts")));
  for (const kind of ["extension", "layout"] as const) {
    const start = lazily(() => import("../commands/new-package.ts"));
    create
      .command(kind)
      .description(`start the package of ${kind === "layout" ? "a" : "an"} ${kind}, with its test`)
      .argument("<name>", "its name, which is also its folder's")
      .action((name: string) => start(kind, name));
  }
}

function addPluginCommands(program: Command): void {
  withSiteLocation(program.command("add").description("install a layout or an extension, and add it to the site"))
    .argument("<name>", "a package's name, tarball, folder or git URL, or a local file", pluginName)
    .option("--at <prefix>", "give the layout a mount of its own, such as /manual/", notEmpty)
    .action(lazily(() => import("../commands/add.ts")));

  withSiteLocation(program.command("remove").description("take a layout or an extension out of the site"))
    .argument("<name>", "as the configuration names it", pluginName)
    .action(lazily(() => import("../commands/remove.ts")));

  withConfigFlags(program.command("schema").description("print a JSON Schema of the site's configuration")).action(
    lazily(() => import("../commands/schema.ts")),
  );

  withSiteLocation(program.command("sync").description("write the schema and the types that editors use")).action(
    lazily(() => import("../commands/sync.ts")),
  );
}

export function createProgram(): Command {
  const program = new Command("kitchen-sink")
    .description("Builds a static site from typed sections, layouts and extensions.")
    .version(ownManifest().version)
    .showHelpAfterError("hint: --help lists what it takes")
    .exitOverride();
  addBuildCommands(program);
  addServerCommands(program);
  addScaffoldCommands(program);
  addPluginCommands(program);
  return program;
}
