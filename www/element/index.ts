// `import "listlens/element"` defines <list-lens>. On a server it does nothing.
import { packageEngine } from "../api/engine";
import { defineListLens } from "./define";

export type { ChangeEvent, FailureEvent, ListLensElement, RenderEvent } from "./types";

defineListLens(packageEngine);
