/** Text with choices of layout. `width` is its length on one line, or Infinity where it cannot go on one. */
export type Doc =
  | string
  | { readonly kind: "sequence"; readonly width: number; readonly parts: readonly Doc[] }
  | { readonly kind: "line"; readonly width: number; readonly flat: string }
  | { readonly kind: "either"; readonly width: number; readonly flat: string; readonly broken: Doc }
  | { readonly kind: "group"; readonly width: number; readonly content: Doc }
  | { readonly kind: "indent"; readonly width: number; readonly by: number; readonly content: Doc };

const PAGE_WIDTH = 80;

function widthOf(doc: Doc): number {
  return typeof doc === "string" ? doc.length : doc.width;
}

export function sequence(parts: readonly Doc[]): Doc {
  let width = 0;
  for (const part of parts) width += widthOf(part);
  return { kind: "sequence", width, parts };
}

export function concat(...parts: Doc[]): Doc {
  return sequence(parts);
}

/** A space, or a new line where its group does not fit. */
export const LINE: Doc = { kind: "line", width: 1, flat: " " };
export const SOFT_LINE: Doc = { kind: "line", width: 0, flat: "" };
export const HARD_LINE: Doc = { kind: "line", width: Infinity, flat: "" };
/** Prints nothing, and keeps every group around it from going on one line. */
export const FORCE_BREAK: Doc = { kind: "sequence", width: Infinity, parts: [] };

export function either(flat: string, broken: Doc): Doc {
  return { kind: "either", width: flat.length, flat, broken };
}

/** On one line if it fits. Otherwise its lines break, and start in the column where it does. */
export function group(...parts: Doc[]): Doc {
  return hanging(align(...parts));
}

/** As `group`, but its lines keep the indentation around it. */
export function hanging(...parts: Doc[]): Doc {
  const content = sequence(parts);
  return { kind: "group", width: widthOf(content), content };
}

export function indent(by: number, ...parts: Doc[]): Doc {
  const content = sequence(parts);
  return { kind: "indent", width: widthOf(content), by, content };
}

const TO_CURRENT_COLUMN = -1;

export function align(...parts: Doc[]): Doc {
  return indent(TO_CURRENT_COLUMN, ...parts);
}

interface Task {
  readonly doc: Doc;
  readonly margin: number;
  readonly flat: boolean;
}

export function render(root: Doc, pageWidth = PAGE_WIDTH): string {
  const tasks: Task[] = [{ doc: root, margin: 0, flat: false }];
  let output = "";
  let column = 0;
  // Indentation waits for the text after it, so that an empty line stays empty.
  let owedSpaces = 0;
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const { doc, margin, flat } = task;
    if (typeof doc === "string") {
      if (doc === "") continue;
      output += owedSpaces > 0 ? " ".repeat(owedSpaces) + doc : doc;
      owedSpaces = 0;
      column += doc.length;
    } else if (doc.kind === "sequence") {
      for (let index = doc.parts.length - 1; index >= 0; index--)
        tasks.push({ doc: doc.parts[index] as Doc, margin, flat });
    } else if (doc.kind === "indent") {
      tasks.push({ doc: doc.content, margin: doc.by === TO_CURRENT_COLUMN ? column : margin + doc.by, flat });
    } else if (doc.kind === "group") {
      const fits = flat || (doc.width < Infinity && column + doc.width + trailingWidth(tasks) <= pageWidth);
      tasks.push({ doc: doc.content, margin, flat: fits });
    } else if (flat || doc.kind === "either") {
      tasks.push({ doc: doc.kind === "either" && !flat ? doc.broken : doc.flat, margin, flat });
    } else {
      output += "\n";
      column = owedSpaces = margin;
    }
  }
  return output;
}

/** Of the closing brackets and the like, which must share the line. */
function trailingWidth(tasks: readonly Task[]): number {
  let width = 0;
  for (let index = tasks.length - 1; index >= 0 && width <= PAGE_WIDTH; index--) {
    const { doc } = tasks[index] as Task;
    if (typeof doc !== "string") break;
    width += doc.length;
  }
  return width;
}
