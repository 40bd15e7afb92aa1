// Makes layouts with real LaTeX, on whichever thread this module was loaded.
import type { MakeLayout } from "../engine/calls";
import type { TexLive } from "../generated/texlive/listlens";

/** Often enough to look alive, and to show the page that this thread is. */
const REPORT_EVERY_MS = 250;

export function layoutsOn(load: () => TexLive, report?: (text: string) => void): MakeLayout {
  let reportedAt = 0;
  const progress = (pass: number, pages: number): void => {
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    const where = pages > 0 ? `page ${pages + 1}` : "reading the packages";
    report?.(pass === 0 ? "making the format" : pass === 1 ? where : `pass ${pass}, ${where}`);
  };
  return (source, settings, name, options, files = {}) => {
    const now = new Date();
    const clock = { seconds: now.getTime() / 1000, utcOffsetMinutes: -now.getTimezoneOffset() };
    return load().layout(source, settings, name, options, { files, progress, ...clock });
  };
}
