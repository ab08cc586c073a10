import { Counter, Gauge, Histogram, Registry } from "prom-client";

const SECONDS = [0.01, 0.1, 1, 10];

/** One site's metrics. A `path` label is always a target's URL, so that visitors cannot add series. */
export class Metrics {
  readonly registry: Registry = new Registry();

  readonly requests: Counter = this.#counter("ks_targets_requests", "Requests for targets", "status", "path");
  readonly sizes: Gauge = this.#gauge("ks_targets_sizes", "Bytes of each target that was asked for", "path");
  readonly targets: Gauge = this.#gauge("ks_targets_number", "Targets in the site");
  readonly answerTime: Histogram = this.#timer("ks_ontheflybuild_time", "Seconds a request waited for a build", "path");
  readonly buildTime: Histogram = this.#timer("ks_single_build_time", "Seconds to build one target", "path");
  readonly produceTime: Histogram = this.#timer("ks_fullbuild_time", "Seconds to produce the whole site");
  readonly publishTime: Histogram = this.#timer("ks_publish_time", "Seconds that the publish script ran");
  readonly reloads: Counter = this.#counter("ks_reloads", "Reloads of the site");
  readonly forcedReloads: Counter = this.#counter("ks_forceReloads", "Reloads that were asked for");
  readonly watches: Counter = this.#counter("ks_watches", "Browsers that waited for a reload", "status");
  readonly rebuilds: Counter = this.#counter("ks_rebuilds", "Runs of produce");
  readonly publishes: Counter = this.#counter("ks_publishes", "Runs of the publish script");
  readonly commands: Counter = this.#counter("ks_commands", "Runs of each command, by its handle", "status");

  #counter(name: string, help: string, ...labelNames: string[]): Counter {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }

  #gauge(name: string, help: string, ...labelNames: string[]): Gauge {
    return new Gauge({ name, help, labelNames, registers: [this.registry] });
  }

  #timer(name: string, help: string, ...labelNames: string[]): Histogram {
    return new Histogram({ name, help, labelNames, buckets: SECONDS, registers: [this.registry] });
  }
}
