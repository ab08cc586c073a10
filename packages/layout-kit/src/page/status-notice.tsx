import type { Status } from "@kitchensink/core";
import type { VNode } from "preact";
import { word } from "../language/words.ts";

const NAMES = { Upcoming: "upcoming", Archived: "archived", Draft: "draft" } as const;

/** The banner of an article that is not plainly public. */
export function StatusNotice({
  status,
  lang,
}: {
  readonly status: Status;
  readonly lang?: string | undefined;
}): VNode | null {
  if (status === "Public") return null;
  const name = NAMES[status];
  return (
    <div class={`${name}-notice`} data-pagefind-ignore>
      <p>{word(`${name}Notice`, lang)}</p>
    </div>
  );
}
