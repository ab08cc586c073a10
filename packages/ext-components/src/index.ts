import { defineExtension, type Extension } from "@kitchensink/core";
import { badge } from "./badge.tsx";
import { details, figure, steps } from "./blocks.tsx";
import { card, cardGrid, linkButton, linkCard } from "./cards.tsx";
import { fileTree } from "./file-tree.tsx";
import { syntax } from "./syntax.ts";
import { tab, tabs } from "./tabs.tsx";
import { video } from "./video.tsx";

const extension: Extension = defineExtension({
  name: "components",
  apiVersion: 1,
  sectionTypes: [tabs, tab, steps, card, linkCard, cardGrid, linkButton, fileTree, badge, details, figure, video],
  syntax,
});

export default extension;
