interface Flag {
  /** The placeholder of its value, if it takes one. */
  readonly value?: string;
  readonly multiple?: boolean;
  /** One with no help is accepted for the sake of scripts written for the Haskell tools. */
  readonly help?: string;
}

export const FLAGS = {
  file: { value: "FILE", help: "read this file instead of standard input" },
  output: { value: "FILE", help: "write this file instead of standard output" },
  offline: { help: "fetch no URL" },
  mirror: { value: "URL=DIR", multiple: true, help: "read the URLs under a prefix from a folder" },
  "no-cache": { help: "neither read nor write the caches of hashed imports and of compiled code" },
  "max-steps": { value: "N", help: "the limit on evaluation (default: 10000000000)" },
  ascii: { help: "write \\, -> and // for λ, → and ⫽" },
  unicode: { help: "write λ, → and ⫽" },
  annotate: { help: "add the type" },
  alpha: { help: "rename every bound variable to _" },
  quiet: { help: "print nothing but errors" },
  "immediate-dependencies": { help: "list the imports of the input" },
  "transitive-dependencies": { help: "list every file, variable and URL that is read" },
  cache: { help: "hash: also store the value; freeze: write `missing sha256:… ? import`" },
  all: { help: "freeze files too, not only URLs" },
  inplace: { help: "replace the file" },
  transitive: { help: "replace the file, and every file that it imports by a relative path" },
  check: { help: "change nothing, and fail if anything would change" },
  compact: { help: "on one line" },
  pretty: { help: "indented (the default)" },
  "omit-empty": { help: "leave out null, empty objects and empty lists" },
  "preserve-null": { help: "keep fields that are None, as null" },
  "no-maps": { help: "keep lists of mapKey and mapValue as lists" },
  key: { value: "LABEL", help: "the key field of a map (default: mapKey)" },
  value: { value: "LABEL", help: "the value field of a map (default: mapValue)" },
  "approximate-special-doubles": { help: "write NaN as null, and an infinity as the largest number" },
  documents: { help: "write each item of a list as a document" },
  quoted: { help: "quote every text" },
  "generated-comment": { help: "begin with a comment that warns against editing" },
  declare: { value: "NAME", help: "write a statement that declares this variable" },
  "records-loose": { help: "ignore the fields that the type lacks" },
  "unions-strict": { help: "refuse data that fits several alternatives" },
  "unions-none": { help: "refuse every union" },
  "omissible-lists": { help: "take a list that is missing or null as empty" },
  "no-keyval-arrays": { help: "refuse a list of key and value for a record" },
  "no-keyval-maps": { help: "refuse an object for a list of mapKey and mapValue" },
  "allow-path-separators": { help: "let a name such as a/b make folders" },
  "allow-parent-directory": { help: "let a name have .. in it" },
  "allow-absolute-paths": { help: "let a name be an absolute path" },
  name: { value: "NAME", help: "the name of a single type (default: Config)" },
  bigint: { help: "declare whole numbers as number | bigint" },
  stdio: { help: "talk on standard input and output (the default)" },
  clientProcessId: { value: "PID", help: "end when this process does" },
  help: { help: "show this help" },
  version: { help: "show the version" },
  omitEmpty: {},
  omitNull: {},
  noMaps: {},
  explain: {},
  plain: {},
  "records-strict": {},
  "unions-first": {},
} as const satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export type Flags = {
  readonly [Name in FlagName]?: (typeof FLAGS)[Name] extends { multiple: true }
    ? string[]
    : (typeof FLAGS)[Name] extends { value: string }
      ? string
      : boolean;
};

export function flagNamed(name: FlagName): Flag {
  return FLAGS[name];
}

/** A wrong call, as opposed to a fault in the input. */
export class UsageError extends Error {}
