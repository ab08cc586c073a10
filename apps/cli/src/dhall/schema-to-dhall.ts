import { alternativesOf, descriptionOf, type Shape, unwrapped } from "./schema-shape.ts";

/** The records and unions met so far, as Dhall, each after those that it uses. */
type Definitions = Map<string, string>;

const SCALARS: Readonly<Record<string, string>> = { string: "Text", number: "Natural", boolean: "Bool" };
const IRREGULAR_NAMES: Readonly<Record<string, string>> = {
  SlashApiProxyList: "Route",
  tls: "Tls",
  menu: "MenuEntry",
  children: "MenuLink",
  site: "Source",
  KitchenSinkDirectorySource: "Folder",
  CertificateFileSource: "CertificateFiles",
  FallbackSite: "Service",
};

/** A type is named for the field that holds it. */
function nameFor(field: string, isListed: boolean): string {
  const singular = isListed ? field.replace(/s$/, "") : field;
  return IRREGULAR_NAMES[field] ?? singular.charAt(0).toUpperCase() + singular.slice(1);
}

const asArgument = (type: string): string => (/^\S+$|^{/.test(type) ? type : `(${type})`);

function block(open: string, separator: string, close: string, items: readonly string[], indent: string): string {
  return `${open} ${items.join(`\n${indent}${separator} `)}\n${indent}${close}`;
}

function define(name: string, body: string, definitions: Definitions): string {
  if ((definitions.get(name) ?? body) !== body) throw new Error(`two different Dhall types would be named ${name}`);
  definitions.set(name, body);
  return name;
}

function typeOf(shape: Shape, field: string, definitions: Definitions, isListed = false): string {
  const inner = (part: Shape | undefined, listed = false): string => typeOf(part as Shape, field, definitions, listed);
  const union = (alternatives: readonly string[]): string =>
    define(nameFor(field, isListed), block("<", "|", ">", alternatives, "      "), definitions);
  if (shape.wrapped) {
    return shape.default === undefined ? `Optional ${asArgument(inner(shape.wrapped))}` : inner(shape.wrapped);
  }
  if (shape.entries) {
    return `${define(nameFor(field, isListed), recordSchema(shape, definitions), definitions)}.Type`;
  }
  switch (shape.type) {
    case "array":
      return `List ${asArgument(inner(shape.item, true))}`;
    case "record":
      return `List { mapKey : Text, mapValue : ${inner(shape.value)} }`;
    case "strict_tuple":
      return `{ ${shape.items?.map((item, index) => `_${index + 1} : ${inner(item)}`).join(", ")} }`;
    case "picklist":
      return union(shape.options as string[]);
    case "variant":
      return union(
        [...alternativesOf(shape)].map(([tag, held]) => (held ? `${tag} : ${typeOf(held, tag, definitions)}` : tag)),
      );
    // Dhall has no untagged unions. The first form is the usual one, and `//` can give any other.
    case "union":
      return inner(shape.options?.[0] as Shape, isListed);
    case "lazy":
      return inner(shape.getter?.(undefined), isListed);
  }
  const scalar = SCALARS[shape.type];
  if (!scalar) throw new Error(`"${field}" has a schema of type ${shape.type}, which has no Dhall type yet`);
  return scalar;
}

function defaultOf(shape: Shape, type: string): string {
  const value = typeof shape.default === "function" ? shape.default() : shape.default;
  if (value === undefined) return type.replace("Optional", "None");
  if (type.startsWith("List")) return `[] : ${type}`;
  if (type === "Bool") return value ? "True" : "False";
  if (unwrapped(shape).entries) return type.replace(".Type", ".default");
  if (unwrapped(shape).type === "picklist") return `${type}.${value}`;
  if (unwrapped(shape).type === "variant") return `${type}.${value.tag}`;
  return JSON.stringify(value);
}

function recordSchema(shape: Shape, definitions: Definitions, members: readonly string[] = []): string {
  const indent = "          ";
  const fields = Object.entries(shape.entries ?? {}).map(([name, field]) => {
    const description = descriptionOf(field);
    const comment = description ? `-- ${description}\n${indent}  ` : "";
    return { name, field, comment, type: typeOf(field, name, definitions) };
  });
  const types = fields.map(({ name, comment, type }) => `${comment}${name} : ${type}`);
  const defaults = fields
    .filter(({ field }) => field.wrapped)
    .map(({ name, field, type }) => `${name} = ${defaultOf(field, type)}`);
  const parts = [
    `Type =\n${indent}${block("{", ",", "}", types, indent)}`,
    defaults.length > 0 ? `default =\n${indent}${block("{", ",", "}", defaults, indent)}` : "default = {=}",
  ];
  return block("{", ",", "}", [...parts, ...members], "      ");
}

/** A Dhall schema, `{ Type, default }`, for an object schema. The types of its parts are further members. */
export function schemaToDhall(schema: object): string {
  const definitions: Definitions = new Map();
  recordSchema(schema as Shape, definitions);
  const whole = recordSchema(schema as Shape, definitions, [...definitions.keys()]);
  return [...[...definitions].map(([name, body]) => `let ${name} =\n      ${body}\n`), `in    ${whole}\n`].join("\n");
}
