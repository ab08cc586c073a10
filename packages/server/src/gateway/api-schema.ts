import * as v from "valibot";

const port = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535));

const routeSchema = v.object({
  security: v.optional(v.picklist(["UsePlainText", "UseHTTPS"]), "UsePlainText"),
  prefix: v.string(),
  rewrite: v.optional(
    v.variant("tag", [
      v.object({ tag: v.literal("NoRewrite") }),
      v.object({ tag: v.literal("DropPrefix") }),
      v.object({ tag: v.literal("RewritePrefix"), contents: v.string() }),
      v.object({ tag: v.literal("RewritePrefixHost"), contents: v.strictTuple([v.string(), v.string()]) }),
    ]),
    { tag: "NoRewrite" },
  ),
  hostname: v.string(),
  portnum: port,
});

/** Which requests the server passes on, and to where. */
export const apiSchema = v.variant("tag", [
  v.object({ tag: v.literal("NoProxying") }),
  v.object({ tag: v.literal("SlashApiProxy"), contents: v.strictTuple([v.string(), port]) }),
  v.object({ tag: v.literal("SlashApiProxyList"), contents: v.array(routeSchema) }),
]);

export type ApiConfig = v.InferOutput<typeof apiSchema>;
export type ApiRoute = v.InferOutput<typeof routeSchema>;
