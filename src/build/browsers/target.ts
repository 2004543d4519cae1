import type { Plugin } from "vite";
import { TARGETS } from "../../features/browsers/oldest.ts";

/** Compiles scripts and styles for the oldest browsers. Astro would leave them as they are. */
export function browserTarget(): Plugin {
  return {
    name: "nflab:browser-target",
    apply: "build",
    configEnvironment(name, options) {
      options.build = { ...options.build, cssTarget: TARGETS };
      if (name === "client") options.build.target = TARGETS;
    },
  };
}
