import { join } from "node:path";
import { workspaceRoot } from "../support/requirements.ts";

/** What users could have written and stored with version 1.0.0, and the report of its API. It is never edited. */
export const RELEASE = join(workspaceRoot, "test/released/fixtures/1.0.0");
