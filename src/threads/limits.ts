/** By default each of Node's workers reserves over 100 MB of addresses for code, and under `ulimit -v` V8 then aborts. */
export const RESOURCE_LIMITS = { codeRangeSizeMb: 16 } as const;
