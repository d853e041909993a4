// Cloudflare's runtime compiles an imported `.wasm` file.
declare module '*.wasm' {
  const compiled: WebAssembly.Module;
  export default compiled;
}
