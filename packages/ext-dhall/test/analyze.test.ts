import { defineExtension, defineFormat } from "@kitchensink/core";
import dataset from "@kitchensink/ext-dataset";
import dhall, { analyzeDhallSection } from "@kitchensink/ext-dhall";
import { buildSite } from "@kitchensink/testing";
import { expect, test } from "vitest";

test("an editor is offered the datasets of `kitchensink` and the files beside the article", async () => {
  const offers = [];
  const probe = defineFormat({
    name: "probe",
    kind: "preprocessor",
    async expand(section, context) {
      const analysis = await analyzeDhallSection(section, context);
      offers.push(await analysis.completions(section.body.trimEnd().length));
      return [];
    },
  });
  const article =
    '=base:dataset.json team\n{ "size": 3 }\n=base:main-content.probe\nkitchensink.datasets.\n=base:main-content.probe\n./lib/\n';
  await buildSite({
    extensions: [dataset, dhall, defineExtension({ name: "probe", apiVersion: 1, formats: [probe] })],
    files: { "a.cmark": article, "lib/n.dhall": "1" },
  });
  expect(offers).toMatchObject([[{ label: "team", detail: "{ size : Natural }" }], [{ label: "n.dhall" }]]);
});
