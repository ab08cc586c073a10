import type { SiteContext } from "../site-server.ts";
import type { Guard } from "./guard.ts";

export interface DevOptions extends SiteContext {
  readonly guard: Guard;
  readonly stopping: AbortSignal;
}

export interface DevContext extends DevOptions {
  readonly serverId: string;
  /** Differs after each reload, and in each run of the server. */
  version(): string;
}
