import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { folder } from "./terminal.ts";

const { DHALL_KUBERNETES, DHALL_PRELUDE_17 } = process.env;
const PRELUDE_URL = "https://raw.githubusercontent.com/dhall-lang/dhall-lang/v17.0.0/Prelude";
const documents = (text) => parseAllDocuments(text).map((document) => document.toJS());

// Needs two checkouts that are too large to keep: dhall-kubernetes, and the Prelude that its examples pin.
test.skipIf(!DHALL_KUBERNETES || !DHALL_PRELUDE_17)(
  "the examples of dhall-kubernetes give its own YAML's data",
  async () => {
    const examples = resolve(DHALL_KUBERNETES, "examples");
    const names = readdirSync(join(examples, "out")).map((file) => file.replace(/\.yaml$/, ""));
    const { dhall } = folder();
    expect(names).toHaveLength(5);
    for (const name of names) {
      const mirror = `${PRELUDE_URL}=${resolve(DHALL_PRELUDE_17)}`;
      const { out, err } = await dhall([
        "to-yaml",
        "--offline",
        "--mirror",
        mirror,
        "--file",
        join(examples, `${name}.dhall`),
      ]);
      expect(err).toBe("");
      expect(documents(out)).toEqual(documents(readFileSync(join(examples, "out", `${name}.yaml`), "utf8")));
    }
  },
);
