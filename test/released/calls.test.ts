import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProgram } from "../../apps/cli/src/arguments/program.ts";
import { parseCall } from "../../packages/dhall-ts/src/cli/arguments.ts";
import { RELEASE } from "./release.ts";

const calls = readFileSync(join(RELEASE, "api/calls.txt"), "utf8").trim().split("\n");

/** Makes a command, and those under it, parse their arguments and do nothing. */
function silenced(command) {
  command.configureOutput({ writeErr() {} });
  if (command.commands.length === 0) command.action(() => {});
  command.commands.forEach(silenced);
  return command;
}

/** The calls that are refused, each with the reason. `change` alters the `produce` command first. */
function refused(change = (_produce) => {}) {
  return calls.flatMap((call) => {
    const [name, ...args] = call.split(" ");
    try {
      if (name === "dhall-ts") parseCall(args);
      else {
        const program = silenced(createProgram());
        change(program.commands.find((command) => command.name() === "produce"));
        program.parse(args, { from: "user" });
      }
      return [];
    } catch (error) {
      return [`${call}: ${error.message}`];
    }
  });
}

test("every command and flag of the first release is still accepted", () => {
  expect(calls.length).toBeGreaterThan(300);
  expect(refused()).toEqual([]);
});

test("a removed flag, a narrowed value and a newly required flag are noticed, and a new flag passes", () => {
  const indexOf = (command, flag: string) => command.options.findIndex(({ long }) => long === flag);
  expect(refused((produce) => produce.options.splice(indexOf(produce, "--clean"), 1))).toEqual([
    expect.stringContaining("kitchen-sink produce --clean: error: unknown option"),
  ]);
  expect(refused((produce) => produce.options[indexOf(produce, "--jobs")].choices(["2"]))).toHaveLength(1);
  expect(refused((produce) => produce.requiredOption("--needed <value>"))[0]).toContain("required option");
  expect(refused((produce) => produce.option("--harmless"))).toEqual([]);
});
