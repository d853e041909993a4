// Runs each export of the module that is its argument, and prints what it gave and how often it called WebAssembly.
let calls = 0;
globalThis.WebAssembly.Instance = new Proxy(globalThis.WebAssembly.Instance, {
  construct(Instance, args) {
    const { exports } = new Instance(...args);
    return { exports: { ...exports, run: (...jobs) => (calls++, exports.run(...jobs)) } };
  },
});
// A bundle for the web expects this.
globalThis.self = globalThis;

const report = {};
for (const [name, program] of Object.entries(await import(globalThis.process.argv[2]))) {
  calls = 0;
  report[name] = { results: await program(), calls };
}
globalThis.console.log(JSON.stringify(report));
