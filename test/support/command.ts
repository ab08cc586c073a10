import { join } from "node:path";
import { workspaceRoot } from "./requirements.ts";

export const COMMAND = join(workspaceRoot, "apps/cli/bin/kitchen-sink.js");
