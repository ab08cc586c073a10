import { type Diagnostic, LIMITS, type Location, shared } from "@kitchensink/core";
import { type Fragment, HOLE, joinFragments, NOTHING, textFragment, textOf } from "./markup.ts";
import type { HtmlFile, PartFolder, Project } from "./project.ts";
import type { Control, Node } from "./syntax.ts";
import { identifierHtml } from "./values.ts";

const MAX_CONTROLS = 2_000_000;
const TOO_LARGE = `this expands past the limit of ${LIMITS.articleBytes / 2 ** 20} MiB for one page`;

interface Scope {
  readonly file: HtmlFile;
  /** Absent outside a template. */
  readonly param?: (control: Control) => Fragment;
}

class PastLimit extends Error {
  readonly location: Location;

  constructor(message: string, location: Location) {
    super(message);
    this.location = location;
  }
}

function locate({ file }: Scope, { place }: Pick<Control, "place">): Location {
  return { file: file.source, ...place };
}

/** Resolves controls. Layouts, components and lists are resolved once, however many pages have them. */
export class Expander {
  readonly #project: Project;
  readonly #report: (diagnostic: Diagnostic) => void;
  readonly #reported = new Set<string>();
  readonly #finished = new Map<string, Fragment>();
  /** The files that are being expanded, outermost first. */
  #chain: string[] = [];
  #controls = 0;
  #hasGivenUp = false;

  constructor(project: Project, report: (diagnostic: Diagnostic) => void) {
    this.#project = project;
    this.#report = report;
  }

  layout(file: HtmlFile): Fragment {
    return this.#once(file.source, () => this.page(file));
  }

  /** `frame` is the layout that it will be put in, which counts towards its size. */
  page(file: HtmlFile, frame: Fragment = HOLE): Fragment {
    // Every other page that has the runaway control would take as long to fail.
    if (this.#hasGivenUp) return NOTHING;
    this.#chain = [file.source];
    this.#controls = 0;
    try {
      const body = this.#nodes(file.data.nodes, { file });
      if (frame.size + frame.holes * body.size <= LIMITS.articleBytes) return body;
      throw new PastLimit(TOO_LARGE, { file: file.source });
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      this.#hasGivenUp = true;
      const hint = `it is reached from ${this.#chain.slice(0, 4).join(" → ")}`;
      return this.#fault({ severity: "error", message: error.message, hint, location: error.location });
    }
  }

  #nodes(nodes: readonly Node[], scope: Scope): Fragment {
    let size = 0;
    return joinFragments(
      nodes.map((node) => {
        const fragment = this.#node(node, scope);
        size += fragment.size;
        if (size > LIMITS.articleBytes && "place" in node) throw new PastLimit(TOO_LARGE, locate(scope, node));
        return fragment;
      }),
    );
  }

  #node(node: Node, scope: Scope): Fragment {
    if (node.kind === "text") return { markup: node.text, size: node.size, depth: 0, holes: 0 };
    if (node.kind === "content") return HOLE;
    if (node.kind === "fault") {
      return this.#fault({
        severity: node.severity,
        message: node.message,
        hint: node.hint,
        location: locate(scope, node),
      });
    }
    if (++this.#controls > MAX_CONTROLS) {
      throw new PastLimit("this expands past the limit of 2,000,000 controls for one page", locate(scope, node));
    }
    const fragment = this.#control(node, scope);
    this.#checkDepth(fragment.depth, node, scope);
    return fragment;
  }

  #control(control: Control, scope: Scope): Fragment {
    const args = control.args.map((nodes) => this.#nodes(nodes, scope));
    switch (control.kind) {
      case "component":
        return this.#component(control, scope);
      case "template":
        return this.#template(control, args, scope);
      case "list":
        return this.#list(control, textOf(args[0]?.markup ?? ""), scope);
      case "ref":
        return this.#ref(control, textOf(args[0]?.markup ?? ""), scope);
      case "param":
        if (scope.param) return scope.param(control);
        this.#warn("a @param outside a template stays as text", undefined, control, scope);
        return textFragment(`@param::${control.name};`);
    }
  }

  #component(control: Control, scope: Scope): Fragment {
    const file = this.#part(".components", control, scope);
    if (!file) return NOTHING;
    return this.#once(file.source, () =>
      this.#enter(file.source, control, scope, () => this.#nodes(file.data.nodes, { file })),
    );
  }

  #template(control: Control, args: readonly Fragment[], scope: Scope): Fragment {
    const file = this.#part(".templates", control, scope);
    if (!file) return NOTHING;
    const { nodes, params } = file.data;
    if (args.length > params) {
      this.#warn(`${file.source} uses only ${params} of these ${args.length} arguments`, undefined, control, scope);
    }
    const param = ({ ordinal }: Control): Fragment => args[ordinal] ?? NOTHING;
    return this.#enter(file.source, control, scope, () => this.#nodes(nodes, { file, param }));
  }

  #list(control: Control, folder: string, scope: Scope): Fragment {
    const file = this.#part(".templates", control, scope);
    if (!file) return NOTHING;
    if (!this.#project.hasFolder(folder)) {
      const message = `the folder "${folder}" has no HTML file, so this list is empty`;
      return this.#warn(message, this.#project.nearestFolder(folder), control, scope);
    }
    const row = (item: HtmlFile): Fragment =>
      this.#nodes(file.data.nodes, { file, param: (param) => textFragment(identifierHtml(item, param)) });
    const link = `${file.source} for "${folder}"`;
    return this.#once(link, () =>
      this.#enter(link, control, scope, () => joinFragments(this.#project.folder(folder).map(row))),
    );
  }

  #ref(control: Control, path: string, scope: Scope): Fragment {
    const file = this.#project.file(path);
    if (file) return textFragment(identifierHtml(file, control));
    return this.#warn(`there is no file "${path}", so this reference is empty`, undefined, control, scope);
  }

  #part(folder: PartFolder, control: Control, scope: Scope): HtmlFile | undefined {
    const file = this.#project.part(folder, control.name);
    if (file) return file;
    const meant = this.#project.nearestPart(folder, control.name);
    this.#fault({
      severity: "error",
      message: `unknown ${folder.slice(1, -1)} "${control.name}"`,
      hint: meant ? `did you mean "${meant}"?` : `write it in ${folder}/${control.name}.html`,
      location: locate(scope, control),
    });
    return undefined;
  }

  #enter(link: string, control: Control, scope: Scope, expand: () => Fragment): Fragment {
    if (this.#chain.includes(link)) {
      const message = `these controls form a cycle: ${[...this.#chain, link].join(" → ")}`;
      return this.#fault({ severity: "error", message, location: locate(scope, control) });
    }
    this.#checkDepth(1, control, scope);
    this.#chain.push(link);
    const fragment = expand();
    this.#chain.pop();
    return { ...fragment, depth: fragment.depth + 1 };
  }

  #checkDepth(further: number, control: Control, scope: Scope): void {
    if (this.#chain.length - 1 + further <= LIMITS.nesting) return;
    throw new PastLimit(`controls nest deeper than the limit of ${LIMITS.nesting} levels`, locate(scope, control));
  }

  #once(key: string, expand: () => Fragment): Fragment {
    const fragment = this.#finished.get(key) ?? expand();
    if (Array.isArray(fragment.markup)) shared(fragment.markup);
    this.#finished.set(key, fragment);
    return fragment;
  }

  #warn(message: string, meant: string | undefined, control: Control, scope: Scope): Fragment {
    const hint = meant && `did you mean "${meant}"?`;
    return this.#fault({ severity: "warning", message, hint, location: locate(scope, control) });
  }

  /** A fault in a template is told once, not once for each use. */
  #fault(diagnostic: Diagnostic): Fragment {
    const key = JSON.stringify(diagnostic.location);
    if (!this.#reported.has(key)) this.#report(diagnostic);
    this.#reported.add(key);
    return NOTHING;
  }
}
