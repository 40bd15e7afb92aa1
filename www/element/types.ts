// The element's public types. They import nothing of the core, so they change only on purpose.
import type { LayoutOptions, Note, Settings } from "../api/types";

export interface ListLensElement extends HTMLElement {
  /** The LaTeX on show, with the reader's edits. Setting null returns to the page's own source. */
  get source(): string;
  set source(source: string | null);
  /** Other files for real LaTeX to read, as in `layout`. They join those of the `files` attribute. */
  get files(): NonNullable<LayoutOptions["files"]>;
  set files(files: LayoutOptions["files"] | null);
  /** The lengths that the `set` attribute and the sliders have set. */
  readonly settings: Settings;
}

/** The picture has caught up with the source and the sliders. */
export type RenderEvent = CustomEvent<{ exact: boolean; notes: Note[] }>;

/** The reader has moved a slider or edited the source. */
export type ChangeEvent = CustomEvent<{ source: string; settings: Settings }>;

/** There is no picture: a file could not be loaded, or a setting is wrong. */
export type FailureEvent = CustomEvent<{ message: string }>;

export interface ListLensEvents {
  "listlens-render": RenderEvent;
  "listlens-change": ChangeEvent;
  "listlens-error": FailureEvent;
}

declare global {
  interface HTMLElementTagNameMap {
    "list-lens": ListLensElement;
  }
  interface GlobalEventHandlersEventMap {
    "listlens-render": RenderEvent;
    "listlens-change": ChangeEvent;
    "listlens-error": FailureEvent;
  }
}
