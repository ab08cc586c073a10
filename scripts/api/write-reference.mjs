// Writes docs/api again. A slow test fails while those pages differ from the types.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../workspace.mjs";
import { readExports, referencePages } from "./reference.mjs";

const pages = referencePages(readExports());
const folder = join(ROOT, "docs/api");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of Object.entries(pages)) writeFileSync(join(folder, name), text);
