import type { DataCursor } from "@kitchensink/core";

/** The keywords of JSON Schema that an editor can use. */
export interface SchemaNode {
  readonly $ref?: string;
  readonly anyOf?: readonly SchemaNode[];
  readonly oneOf?: readonly SchemaNode[];
  readonly allOf?: readonly SchemaNode[];
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, SchemaNode>>;
  readonly additionalProperties?: SchemaNode | boolean;
  readonly required?: readonly string[];
  readonly items?: SchemaNode | readonly SchemaNode[];
  readonly prefixItems?: readonly SchemaNode[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly examples?: readonly unknown[];
  readonly default?: unknown;
  readonly description?: string;
  readonly title?: string;
  /** The taxonomy whose terms the field holds, where the field does not have its name. */
  readonly "x-taxonomy"?: string;
}

const isNode = (value: unknown): value is SchemaNode => typeof value === "object" && value !== null;

function follow(reference: string, root: SchemaNode): unknown {
  const steps = reference
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return reference.startsWith("#")
    ? steps.reduce<unknown>((node, step) => (isNode(node) ? Reflect.get(node, step) : undefined), root)
    : undefined;
}

/** One place in the data: every schema that may apply there, with references followed and unions taken apart. */
export class SchemaPlace {
  readonly nodes: readonly SchemaNode[];
  readonly #root: SchemaNode;

  constructor(root: SchemaNode, here: readonly unknown[] = [root]) {
    // A set visits what is added on the way, and each only once, so a schema that refers to itself ends.
    const nodes = new Set(here.filter(isNode));
    for (const { $ref, anyOf = [], oneOf = [], allOf = [] } of nodes) {
      for (const inner of [$ref && follow($ref, root), ...anyOf, ...oneOf, ...allOf].filter(isNode)) nodes.add(inner);
    }
    this.nodes = [...nodes];
    this.#root = root;
  }

  at(path: DataCursor["path"]): SchemaPlace {
    return path.reduce<SchemaPlace>((place, step) => place.#child(step), this);
  }

  fieldNames(): string[] {
    return [...new Set(this.nodes.flatMap(({ properties = {} }) => Object.keys(properties)))];
  }

  requires(name: string): boolean {
    return this.nodes.some(({ required }) => Array.isArray(required) && required.includes(name));
  }

  /** The first value that any of the schemas has for a keyword. */
  keyword<Name extends keyof SchemaNode>(name: Name): SchemaNode[Name] | undefined {
    return this.nodes.find((node) => node[name] !== undefined)?.[name];
  }

  /** The only values that are allowed, where the schemas list them. */
  choices(): unknown[] {
    return this.nodes.flatMap((node) => node.enum ?? (node.const === undefined ? [] : [node.const]));
  }

  types(): string[] {
    return [...new Set(this.nodes.flatMap(({ type = [] }) => type))].filter((type) => type !== "null");
  }

  #child(step: string | number): SchemaPlace {
    const inner = this.nodes.map(({ properties = {}, additionalProperties, items, prefixItems }) => {
      if (typeof step === "string") return Object.hasOwn(properties, step) ? properties[step] : additionalProperties;
      return prefixItems?.[step] ?? (Array.isArray(items) ? items[step] : items);
    });
    return new SchemaPlace(this.#root, inner);
  }
}
