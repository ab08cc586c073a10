/** Types whose values we make and programs only read. They may gain required members, and no member may widen. */
const GIVEN = new Set(
  `Article ArticleMetadata BuildFacts Facts FolderContext IndexEntry LoadContext LoadedSection PageContext PageProps
  Prose SectionContext Settings Site SiteFile SourceReader SplitContext Renderer ReplaceableComponent ExtensionFactory
  Registry CommonmarkEnv CheckResult ProduceResult LiveSite LiveTarget PluginDescription Progress Timings
  RunningServer BuiltSite TestSite Config SourceLocation Dependency Dataset SectionScope Generator
  ArticleView BlogOptions BlogSections Card DocsOptions SidebarRow Chrome PageHead`.split(/\s+/),
);

/** Types whose values programs make and we only read. Their members may widen, and a new one must be optional. */
const TAKEN = new RegExp(
  `^(?:${`Extension Layout LayoutChanges SectionType FileType FinishStep FinishedFile CommonmarkRule ArticleFields
  Preprocessor DataFormat ProseFormat ParsedProse SplitArticle PageRequest SiteConfig MountConfig SettingsInput
  DefaultPlugins RegistryParts SiteSpec LayoutSpec Host \\w+Options \\w+Props \\w+Choice`.replace(/\s+/g, "|")})$`,
);

const PAIR = /^type \$(\w+)(<.*>)? = \[released: (.*), today: (.*)\];$/gm;

const SCHEMA = /^(\S+) satisfies typeof (\w+Schema);$/gm;

/** A schema is judged by what it accepts and gives, not by how its library spells it. */
const SCHEMA_RULES = [
  "some<$$valibot.InferInput<typeof $2>>() satisfies $$valibot.InferInput<typeof $1>;",
  "some<$$valibot.InferOutput<typeof $1>>() satisfies $$valibot.InferOutput<typeof $2>;",
].join(" ");

const HELPERS = `
type KeysOf<Type> = Type extends object ? keyof Type : never;
declare function some<Type>(): Type;
`;

/**
 * Turns each pair of types in a report into statements that compile only while today's type keeps the promise.
 * A union may gain alternatives. Any other type that is neither given nor taken must keep to both rules.
 */
export function withComparisons(report: string) {
  const compared = report.replace(PAIR, (_line, name, parameters = "", released, today) => {
    const isUnion = new RegExp(`^type ${name}\\b.* = (?:[^{\\n]* \\| |\\(?typeof |keyof )`, "m").test(report);
    const isRead = GIVEN.has(name) || !(TAKEN.test(name) || isUnion);
    const withoutArguments = (type: string) => type.replace(/<.*>/, (list) => list.replace(/\w+/g, "any"));
    const rules = [
      `some<KeysOf<${withoutArguments(released)}>>() satisfies KeysOf<${withoutArguments(today)}>`,
      isRead && `some<${today}>() satisfies ${released}`,
      !GIVEN.has(name) && `some<${released}>() satisfies ${today}`,
    ];
    return `function $${name}${parameters}() { ${rules.filter(Boolean).join("; ")}; }`;
  });
  return compared.replace(SCHEMA, SCHEMA_RULES) + HELPERS;
}
