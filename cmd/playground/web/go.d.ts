// What Go's wasm_exec.js defines. The build puts that script before worker.js.
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
