// Lists calls that the commands of a checkout accept: each command, alone and with each of its flags.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const SAMPLES = { "key=value": ["a=b"], mode: ["DEV", "SERVE"] };

/** Imports a TypeScript source, without the commands that it imports lazily. */
async function importSource(root, file) {
  const moduleUrl = JSON.stringify(pathToFileURL(join(root, "apps/cli/dist/main.js")));
  const { outputFiles } = await build({
    entryPoints: [join(root, file)],
    bundle: true,
    write: false,
    platform: "node",
    format: "esm",
    external: ["../commands/*", "./commands/*"],
    define: { "import.meta.url": moduleUrl },
    banner: { js: `const require = (await import("node:module")).createRequire(${moduleUrl});` },
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function commanderCalls(command, words) {
  if (command.commands.length > 0) return command.commands.flatMap((it) => commanderCalls(it, [...words, it.name()]));
  const uses = ({ long, required, argChoices, flags }) =>
    required ? (argChoices ?? SAMPLES[/<(.*)>/.exec(flags)[1]] ?? ["1"]).map((value) => `${long} ${value}`) : [long];
  const operands = command.registeredArguments.filter(({ required }) => required).map(() => "name");
  const least = [...words, ...operands, ...command.options.filter((it) => it.mandatory).flatMap(uses)];
  const extras = [
    ...command.registeredArguments.filter(({ required, variadic }) => variadic || !required).map(() => "name"),
    ...command.options.filter((it) => !it.mandatory).flatMap(uses),
  ];
  return [least, ...extras.map((extra) => [...least, extra])].map((call) => call.join(" "));
}

/** One call on each line. */
export async function reportCalls(root) {
  const { createProgram } = await importSource(root, "apps/cli/src/arguments/program.ts");
  const { ALIASES, COMMANDS, COMMON_FLAGS } = await importSource(root, "packages/dhall-ts/src/cli/command-table.ts");
  const { FLAGS } = await importSource(root, "packages/dhall-ts/src/cli/flags.ts");
  const dhallCalls = [...COMMANDS].flatMap(([name, { flags, operands }]) => [
    `${name}${" name".repeat(Math.min(operands?.most ?? 0, 2))}`,
    ...[...flags, ...COMMON_FLAGS].map((flag) => `${name} --${flag}${FLAGS[flag].value ? " 1" : ""}`),
  ]);
  const calls = [
    ...commanderCalls(createProgram(), ["kitchen-sink"]),
    ...[...ALIASES.keys(), ...dhallCalls].map((call) => `dhall-ts ${call}`),
  ];
  return `${calls.join("\n")}\n`;
}
