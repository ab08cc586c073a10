import { benchmarkBuild } from "./build/index.ts";
import { benchmarkScaling } from "./build/scaling.ts";
import { writeCorpus } from "./corpus.ts";
import { benchmarkDhall } from "./dhall/index.ts";
import { benchmarkEditor } from "./editor/index.ts";
import { benchmarkSearch } from "./search/index.ts";
import { benchmarkServe } from "./serve/index.ts";

const COMMANDS: Readonly<Record<string, (args: string[]) => void | Promise<void>>> = {
  build: benchmarkBuild,
  scaling: benchmarkScaling,
  search: benchmarkSearch,
  dhall: benchmarkDhall,
  editor: benchmarkEditor,
  serve: benchmarkServe,
  corpus: ([folder = "corpus", posts = "1000"]) => writeCorpus(folder, { posts: Number(posts) }),
};

const [name = "build", ...args] = process.argv.slice(2);
const command = COMMANDS[name];
if (command) await command(args);
else {
  console.error(`usage: npm run bench -- ${Object.keys(COMMANDS).join("|")}`);
  process.exitCode = 2;
}
