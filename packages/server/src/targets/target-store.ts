import { LRUCache } from "lru-cache";
import { type Body, HeldBody, StreamedBody } from "../http/bodies.ts";
import { contentType } from "../http/content-type.ts";
import type { Log } from "../log.ts";
import type { Metrics } from "../metrics.ts";
import type { HostedSite } from "../site/hosted-site.ts";
import type { BuildResult } from "../site/protocol.ts";

const HELD_BYTES = 64 * 1024 * 1024;
const ENTRY_OVERHEAD = 1024;

export interface Found {
  readonly kind: "found";
  readonly destination: string;
  readonly body: Body;
}

export type Lookup = Found | Exclude<BuildResult, { kind: "bytes" | "file" }>;

/** Builds targets on request, and keeps those that are asked for most until the site changes. */
export class TargetStore {
  readonly #site: HostedSite;
  readonly #metrics: Metrics;
  readonly #log: Log;
  readonly #held = new LRUCache<string, Found>({
    maxSize: HELD_BYTES,
    sizeCalculation: ({ body }) => body.weight + ENTRY_OVERHEAD,
  });
  /** Requests that arrive during a build share it, so a crowd starts one run of a generator. */
  readonly #building = new Map<string, Promise<Lookup>>();

  constructor(site: HostedSite, metrics: Metrics, log: Log) {
    this.#site = site;
    this.#metrics = metrics;
    this.#log = log;
    site.on("reload", () => {
      this.#held.clear();
      this.#building.clear();
    });
  }

  get(path: string): Lookup | Promise<Lookup> {
    return this.#held.get(path) ?? this.#building.get(path) ?? this.#start(path);
  }

  #start(path: string): Promise<Lookup> {
    const isCurrent = (): boolean => this.#building.get(path) === building;
    const building: Promise<Lookup> = this.#build(path, isCurrent).finally(() => {
      if (isCurrent()) this.#building.delete(path);
    });
    this.#building.set(path, building);
    return building;
  }

  async #build(path: string, isCurrent: () => boolean): Promise<Lookup> {
    const stopTimer = this.#metrics.answerTime.startTimer();
    const built = (await this.#site.call("build", path)) ?? { kind: "missing" };
    if (built.kind === "failed") this.#log.diagnostics(built.diagnostics);
    if (built.kind !== "bytes" && built.kind !== "file") return built;

    const { destination, name } = built;
    const body =
      built.kind === "file"
        ? new StreamedBody(built.path, contentType(name))
        : new HeldBody(built.bytes, contentType(name, built.bytes));
    stopTimer({ path: destination });
    if (built.kind === "bytes") this.#metrics.buildTime.observe({ path: destination }, built.seconds);
    this.#metrics.sizes.set({ path: destination }, built.kind === "file" ? built.size : built.bytes.length);

    const found: Found = { kind: "found", destination, body };
    if (isCurrent() && (built.kind === "file" || built.stable)) this.#held.set(path, found);
    return found;
  }
}
