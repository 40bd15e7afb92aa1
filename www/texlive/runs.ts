// Makes layouts with real LaTeX, on whichever thread this module was loaded.
import type { Input, Layouts, Maker } from "../engine/calls";
import type { Layout as BuiltIn, Summary } from "../generated/listlens";
import type { Job, Layout, TexLive } from "../generated/texlive/listlens";

/** Often enough to look alive, and to show the page that this thread is. */
const REPORT_EVERY_MS = 250;

export function makerOn(
  load: () => TexLive,
  layouts: Layouts,
  report?: (text: string) => void,
): Maker {
  const jobs = new Map<number, Job>();
  let reportedAt = 0;

  function progress(pass: number, pages: number): void {
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    const where = pages > 0 ? `page ${pages + 1}` : "reading the packages";
    report?.(pass === 0 ? "making the format" : pass === 1 ? where : `pass ${pass}, ${where}`);
  }

  function jobFor(...[source, settings, className, options, project = {}]: Input): Job {
    const { name = "main.tex", files = {}, saved = {} } = project;
    const now = new Date();
    const clock = { seconds: now.getTime() / 1000, utcOffsetMinutes: -now.getTimezoneOffset() };
    const run = { name, files, saved, progress, ...clock };
    return load().job(source, settings, className, options, run);
  }

  function abandon(id: number): void {
    jobs.get(id)?.free();
    jobs.delete(id);
  }

  function finish(id: number, layout: BuiltIn): Summary {
    abandon(id);
    layouts.set(id, layout);
    return layout.summary();
  }

  return {
    abandon,
    make(...input) {
      const job = jobFor(...input);
      let layout: Layout | undefined;
      while (!layout) layout = job.advance();
      job.free();
      return layout;
    },
    steps: {
      begin: (id, ...input) => void jobs.set(id, jobFor(...input)),
      advance(id) {
        // A call is repeated once the fonts that it lacked are there.
        if (!jobs.has(id)) return layouts.get(id)!.summary();
        const layout = jobs.get(id)!.advance();
        return layout && finish(id, layout);
      },
      preview(id, source, settings, className, options, project, [from, to]) {
        layouts.get(id)?.free();
        jobs.set(id, jobFor(source, settings, className, options, project));
        const layout = jobs.get(id)!.preview(from, to);
        const summary = finish(id, layout);
        const indices = [...summary.sheets.keys()].slice(from, to);
        return { ...summary, pages: new Map(indices.map((index) => [index, layout.page(index)])) };
      },
    },
  };
}
