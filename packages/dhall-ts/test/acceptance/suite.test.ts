import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { testData } from "../../../../test/support/requirements.ts";
import { decode } from "../../dist/binary/decode.js";
import { encode } from "../../dist/binary/encode.js";
import { evaluate as normalise } from "../../dist/evaluate/compile.js";
import { quote } from "../../dist/evaluate/quote.js";
import { Evaluation } from "../../dist/evaluation.js";
import { DhallError, load, nodeHost, Session } from "../../dist/node/index.js";
import { decodeSource, parse } from "../../dist/parse/parse.js";
import { print } from "../../dist/print/printer.js";
import { infer } from "../../dist/typecheck/context.js";
import { EMPTY_CONTEXT } from "../../dist/typecheck/infer.js";
import { fakeServers } from "./servers.ts";

const root = process.env.DHALL_LANG ?? testData("dhall-lang");
const tests = join(root ?? "", "tests");
const hasPrelude = existsSync(join(root ?? "", "Prelude"));
const sharedPrelude = new Session();
const tally = { passed: 0, skipped: 0 };

class NeedsPrelude extends Error {}
let neededPrelude = false;

function inCheckout(path: string) {
  if (hasPrelude || !path.startsWith(join(root, "Prelude"))) return path;
  neededPrelude = true;
  throw new NeedsPrelude();
}

/** The machine that the suite describes. The checkout is at ./dhall-lang, whatever its folder is called. */
function hostWith(variables = {}, { cached = false } = {}) {
  const env = {
    HOME: join(tests, "import/home"),
    XDG_CACHE_HOME: join(tests, "import/cache"),
    DHALL_TEST_VAR: "6 * 7",
  };
  const real = nodeHost({ ...env, ...variables });
  const readFile = (path) => real.readFile(inCheckout(path.replace(/^dhall-lang(?=\/)/, () => root)));
  const cache = cached ? { read: real.cache.read, write() {} } : undefined;
  return { ...real, directory: undefined, readFile, cache, fetch: fakeServers(root, inCheckout) };
}

const bytesOf = (path) => readFileSync(join(tests, path));
const parsed = (path) => parse(decodeSource(path, bytesOf(path)));
const opened = (path, options = { host: hostWith(), session: sharedPrelude }) =>
  new Evaluation(bytesOf(path), { ...options, file: `./dhall-lang/tests/${path}` });
const normalForm = async (evaluation) => quote(normalise(await evaluation.resolve()));

function expectSame(actual, expected, options = {}) {
  const [a, b] = [actual, expected].map((expr) => Buffer.from(encode(expr, options)));
  if (!a.equals(b)) expect.fail(`got\n${print(actual)}\nexpected\n${print(expected)}`);
}

async function expectFailure(kinds, work) {
  const error = await (async () => work())().then(
    () => "no error",
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(DhallError);
  expect(kinds).toContain(error.kind);
}

async function importHost(stem) {
  const file = join(tests, `${stem}ENV.dhall`);
  return hostWith(existsSync(file) ? await load(file) : {}, { cached: true });
}

function cases(folder: string, ending: string, count: number, check: (stem: string) => unknown) {
  describe.skipIf(!root)(folder, () => {
    const files = root ? readdirSync(join(tests, folder), { recursive: true }) : [];
    const stems = files.filter((file) => file.endsWith(ending) && !file.endsWith("ENV.dhall"));
    test("has all its cases", () => expect(stems).toHaveLength(count));
    test.for(stems)("%s", async (file, context) => {
      neededPrelude = false;
      try {
        await check(`${folder}/${file.slice(0, -ending.length)}`);
      } catch (error) {
        if (!neededPrelude) throw error;
      }
      tally[neededPrelude ? "skipped" : "passed"]++;
      if (neededPrelude) context.skip();
    });
  });
}

afterAll(() => {
  console.info(
    `Dhall acceptance suite: ${tally.passed} passed, ${tally.skipped} skipped for want of the Prelude (set DHALL_LANG)`,
  );
});

cases("parser/success", "A.dhall", 300, (stem) => {
  expect(Buffer.from(encode(parsed(`${stem}A.dhall`))).toString("hex")).toBe(
    bytesOf(`${stem}B.dhallb`).toString("hex"),
  );
});
cases("parser/failure", ".dhall", 94, (stem) => expectFailure(["syntax"], () => parsed(`${stem}.dhall`)));

cases("binary-decode/success", "A.dhallb", 82, (stem) =>
  expectSame(decode(bytesOf(`${stem}A.dhallb`)), parsed(`${stem}B.dhall`)),
);
cases("binary-decode/failure", ".dhallb", 9, (stem) =>
  expectFailure(["decode"], () => decode(bytesOf(`${stem}.dhallb`))),
);

cases("alpha-normalization/success", "A.dhall", 10, (stem) => {
  expectSame(parsed(`${stem}A.dhall`), parsed(`${stem}B.dhall`), { alpha: true });
});

cases("normalization/success", "A.dhall", 285, async (stem) => {
  expectSame(await normalForm(opened(`${stem}A.dhall`)), await opened(`${stem}B.dhall`).resolve());
});

cases("type-inference/success", "A.dhall", 364, async (stem) => {
  expectSame(quote(infer(await opened(`${stem}A.dhall`).resolve(), EMPTY_CONTEXT)), parsed(`${stem}B.dhall`));
});
cases("type-inference/failure", ".dhall", 121, (stem) =>
  expectFailure(["type"], () => opened(`${stem}.dhall`).close()),
);

cases("semantic-hash/success", "A.dhall", 151, async (stem) => {
  const evaluation = opened(`${stem}A.dhall`);
  const hash = await evaluation.hash(await evaluation.close());
  expect(`sha256:${hash}`).toBe(bytesOf(`${stem}B.hash`).toString().trim());
});

cases("import/success", "A.dhall", 72, async (stem) => {
  const host = await importHost(stem);
  expectSame(
    await normalForm(opened(`${stem}A.dhall`, { host })),
    await normalForm(opened(`${stem}B.dhall`, { host })),
  );
});
cases("import/failure", ".dhall", 24, async (stem) => {
  // The case itself must parse: only what it imports may be at fault.
  const expression = parsed(`${stem}.dhall`);
  const evaluation = opened(`${stem}.dhall`, { host: await importHost(stem) });
  await expectFailure(["import", "syntax", "type"], () => evaluation.resolve(expression));
});
