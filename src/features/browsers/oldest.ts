/** The oldest browsers that the site supports. docs/limits.md says why, and what holds it to them. */
export const OLDEST = { chrome: "123", edge: "123", firefox: "127", safari: "17.5" } as const;

/** The same, as the compilers of scripts and styles take them. */
export const TARGETS: string[] = Object.entries({ ...OLDEST, ios: OLDEST.safari }).map(
  ([name, version]) => `${name}${version}`,
);

export const TOO_OLD = `This browser is too old to run the exercises. Update it, or use Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, Safari ${OLDEST.safari}, or a later version. On an iPhone or iPad, update the system.`;

export const NO_WEBASSEMBLY =
  "This browser has WebAssembly turned off, and the exercises need it. Lockdown Mode or a security setting is the usual cause. Allow it for this site, or use another browser.";
