export { defineConfig } from "@kitchensink/core";
