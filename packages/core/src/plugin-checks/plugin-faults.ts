import { isLayoutName, originOf } from "../plugins/layout-origin.ts";
import { EXTENSION_MEMBERS, LAYOUT_CHANGE_MEMBERS, LAYOUT_MEMBERS } from "../plugins/members.ts";
import { type Definition, isDefinition, memberFaults, type PluginFault, type Shape } from "./member-faults.ts";
import { itemsOf, partFaults, schemaFaults, wrongItem } from "./part-faults.ts";

const IN_AN_EXTENSION = 'it is a member of an extension: list one in "extensions"';

const EXTENSION: Shape = {
  members: EXTENSION_MEMBERS,
  required: ["name"],
  misplaced(name) {
    if (name === "extraSectionTypes") return 'did you mean "sectionTypes"?';
    return Object.hasOwn(LAYOUT_MEMBERS, name) ? "only a layout has it" : undefined;
  },
};

function misplacedInLayout(name: string): string | undefined {
  if (name === "sectionTypes") return 'did you mean "extraSectionTypes"?';
  return Object.hasOwn(EXTENSION_MEMBERS, name) ? IN_AN_EXTENSION : undefined;
}

const LAYOUT: Shape = {
  members: LAYOUT_MEMBERS,
  required: ["name", "metaSchema", "siteTargets"],
  misplaced: misplacedInLayout,
};

const LAYOUT_CHANGES: Shape = {
  members: LAYOUT_CHANGE_MEMBERS,
  required: [],
  misplaced(name) {
    if (name === "siteTargets") return 'did you mean "addTargets"?';
    return Object.hasOwn(LAYOUT_MEMBERS, name) ? "extendLayout cannot change it" : misplacedInLayout(name);
  },
};

/** What is wrong in the definition of an extension, and in the definitions that it lists. */
export function extensionFaults(extension: { readonly name: string }): PluginFault[] {
  const subject = `the extension "${extension.name}"`;
  return [...memberFaults(subject, extension, EXTENSION), ...partFaults(subject, extension, EXTENSION_MEMBERS)];
}

function componentFaults(subject: string, layout: Definition, ownNames: readonly string[]): PluginFault[] {
  return itemsOf(layout.components).flatMap((replacement, index): PluginFault[] => {
    if (!isDefinition(replacement) || typeof replacement.component !== "function") {
      return [wrongItem(subject, "components", index, "write Component.replaceWith((props) => …)")];
    }
    const [owner = ""] = String(replacement.name).split("/");
    if (ownNames.includes(owner) || !isLayoutName(owner)) return [];
    const message = `${subject} replaces "${replacement.name}", which is a component of another layout`;
    const hint = `import the component from the package of the layout "${ownNames[0]}"`;
    return [{ severity: "warning", message, hint, word: "replaceWith" }];
  });
}

/** What is wrong in the definition of a layout, in each `extendLayout` that led to it, and in all that it lists. */
export function layoutFaults(defined: { readonly name: string }): PluginFault[] {
  const layout: Definition = defined;
  const subject = `the layout "${layout.name}"`;
  const { names, changes } = originOf(defined);
  return [
    ...changes.flatMap((each) => memberFaults("a call of extendLayout", each as Definition, LAYOUT_CHANGES)),
    ...memberFaults(subject, layout, LAYOUT),
    ...schemaFaults(subject, "metaSchema", layout.metaSchema),
    ...partFaults(subject, layout, LAYOUT_MEMBERS),
    ...componentFaults(subject, layout, names),
    ...itemsOf(layout.extensions).flatMap((extension, index) =>
      isDefinition(extension)
        ? extensionFaults(extension as { name: string })
        : wrongItem(subject, "extensions", index, "import the extension, and call it if it takes options"),
    ),
  ];
}
