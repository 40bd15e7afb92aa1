// The built-in LaTeX's wasm instance.
import * as core from "../generated/listlens";
import { hostOn } from "./calls";

export async function start(module: WebAssembly.Module): Promise<void> {
  await core.default({ module_or_path: module });
}

export const handle = hostOn(core, () => ({
  make: (source, settings, name, options) => core.Layout.of(source, settings, name, options),
}));
