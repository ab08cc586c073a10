import { Content, defineLayout, defineRenderer, settings } from "@kitchensink/core";
import { drawnOnce } from "@kitchensink/layout-kit";
import { buildSite } from "@kitchensink/testing";
import * as v from "valibot";
import { expect, test } from "vitest";

test("draws a part once for each variant, and again for a mount with other settings", async () => {
  const owner = {};
  let drawings = 0;
  const Page = defineRenderer("page", (variant: string) => (
    <Content of={drawnOnce(owner, variant, () => <p>{`${settings().title} ${variant} ${++drawings}`}</p>)} />
  ));
  const layout = defineLayout({
    name: "parts",
    metaSchema: v.object({}),
    extraSectionTypes: [],
    renderers: [Page],
    siteTargets: (prefix) =>
      ["a", "a", "b"].map((variant, index) => ({
        destination: `${prefix}${index}.html`,
        productionRule: Page(variant),
        summary: {},
      })),
  });
  const pagesOf = async (title: string) => {
    const site = await buildSite({ layout, config: { title }, files: {} });
    return [0, 1, 2].map((index) => site.text(`/${index}.html`));
  };
  expect(await pagesOf("One")).toEqual(["<p>One a 1</p>", "<p>One a 1</p>", "<p>One b 2</p>"]);
  expect(await pagesOf("Two")).toEqual(["<p>Two a 3</p>", "<p>Two a 3</p>", "<p>Two b 4</p>"]);
});
