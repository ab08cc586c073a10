import { defineRenderer, type Renderer } from "@kitchensink/core";
import type { FeedProps } from "./feed-props.ts";

/** A feed with absolute URLs throughout. List it in the layout's `renderers`. */
export const Feed: Renderer<FeedProps> = defineRenderer("feed", async (props: FeedProps) => {
  const { writeFeed } = await import("./write-feed.ts");
  return writeFeed(props);
});
