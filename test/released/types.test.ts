import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createFileSystemLayer } from "typescript/fs";
import { API } from "typescript/sync";
import { afterAll, expect, test } from "vitest";
import { openProject, sourceOptions } from "../../scripts/api/public-api.mjs";
import { releasedPackages } from "../../scripts/workspace.mjs";
import { workspaceRoot } from "../support/requirements.ts";
import { RELEASE } from "./release.ts";
import { filesUnder } from "./site-outputs.ts";
import { withComparisons } from "./type-rules.ts";

const pathsOf = (folder: string) =>
  filesUnder(join(RELEASE, folder))
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(RELEASE, folder, file));
const reports = pathsOf("api");
const plugins = pathsOf("site");

/** Each is a release that differs from the real one, so that today's code has made the change that is named. */
const CHANGES = [
  ["removed a function", "core", /^\$core\.url /m, "$core.link ", /'link' does not exist/],
  ["removed a type", "core", /today: \$core\.Table/, "today: $core.Grid", /no exported member 'Grid'/],
  ["removed a member", "core", /^interface Site<.*/m, "$& gone: 1;", /'gone' is missing/],
  ["removed an optional member", "core", /^interface Extension<.*/m, "$& gone?: 1;", /\$Extension/],
  ["narrowed a function's parameter", "core", /url\(destination: string/, "$& | URL", /typeof url/],
  ["narrowed a method's parameter", "core", /readVariable: \(name: string/, "$& | 1", /readVariable/],
  ["narrowed a union", "core", /^type Severity =/m, '$& "fatal" |', /"fatal"/],
  ["widened a result", "core", /(function url\(.*\)): string/, '$1: "/"', /typeof url/],
  ["made an option required", "engine", /readonly srcDir:/, "readonly srcDir?:", /srcDir/],
  ["added a required option", "engine", /readonly defaults: .*/, "", /'defaults' is missing/],
  ["narrowed a schema", "core-host", /(readonly lang: [^\n]*?)StringSchema/, "$1NumberSchema", /lang/],
  ["added an export", "core", /^\$core\.url .*/m, "", undefined],
  ["added a member to what plugins are given", "core", /readonly isRoot: .*/, "", undefined],
  ["added an option", "engine", /readonly drafts\?: .*/, "", undefined],
  ["added an alternative", "core", / \| "notice";/, ";", undefined],
].map(([change, report, from, to, fault], index) => {
  const original = readFileSync(join(RELEASE, `api/${report}.ts`), "utf8");
  return { change, fault, original, text: original.replace(from, to), path: join(RELEASE, `api/other-${index}.ts`) };
});

const texts = new Map([
  ...reports.map((path) => [path, withComparisons(readFileSync(path, "utf8"))]),
  ...CHANGES.map(({ path, text }) => [path, withComparisons(text)]),
]);
const api = new API({ cwd: workspaceRoot });
const options = { ...sourceOptions(api, workspaceRoot), declaration: false };
const { program } = openProject(api, [...texts.keys(), ...plugins], options, createFileSystemLayer([...texts]));
afterAll(() => api.close());

const reasonOf = ({ text, messageChain = [] }) => [text, ...messageChain.map(reasonOf)].join(" ");

function faultsOf(path: string) {
  const lines = (texts.get(path) ?? readFileSync(path, "utf8")).split("\n");
  return [...program.getSyntacticDiagnostics(path), ...program.getSemanticDiagnostics(path)].map((fault) => {
    const line = lines[fault.startPosition.line].slice(0, 60);
    return `${path.slice(RELEASE.length + 1)}:${fault.startPosition.line + 1} [${line}] ${reasonOf(fault)}`;
  });
}

test("no export or member of the first release is removed or narrowed", () => {
  expect(reports.length).toBeGreaterThan(30);
  expect(reports.flatMap(faultsOf)).toEqual([]);
});

test("plugins that were written for the first release compile", () => {
  expect(plugins.length).toBeGreaterThan(5);
  expect(plugins.flatMap(faultsOf)).toEqual([]);
});

test.each(CHANGES.filter(({ fault }) => fault))("the comparison fails a version that $change", ({ path, fault }) => {
  expect(faultsOf(path).join("\n")).toMatch(fault);
});

test.each(CHANGES.filter(({ fault }) => !fault))("the comparison passes a version that $change", (version) => {
  expect(version.text).not.toBe(version.original);
  expect(faultsOf(version.path)).toEqual([]);
});

test("each package lists its exports by name", () => {
  const sources = releasedPackages().flatMap(({ folder }) =>
    filesUnder(join(folder, "src")).map((file) => join(folder, "src", file)),
  );
  expect(sources.length).toBeGreaterThan(300);
  expect(sources.filter((file) => /^export (?:type )?\*/m.test(readFileSync(file, "utf8")))).toEqual([]);
});
