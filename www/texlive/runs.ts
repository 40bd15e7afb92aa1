// Makes layouts with real LaTeX, on whichever thread this module was loaded.
import {
  type Input,
  type Layouts,
  type Maker,
  type Opened,
  type PageRange,
  opened,
} from "../engine/calls";
import type { Layout as BuiltIn } from "../generated/listlens";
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

  function finish(id: number, layout: BuiltIn, pages?: PageRange): Opened {
    abandon(id);
    layouts.set(id, layout);
    return opened(layout, pages);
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
      begin(id, ...input) {
        const [job, pages] = [jobFor(...input), input[5]];
        jobs.set(id, job);
        if (pages) job.rehearse(...pages);
      },
      advance(id) {
        // A call is repeated once the fonts that it lacked are there.
        if (!jobs.has(id)) return layouts.get(id)!.summary();
        const layout = jobs.get(id)!.advance();
        return layout && finish(id, layout);
      },
      preview(id, ...input) {
        layouts.get(id)?.free();
        const [job, pages] = [jobFor(...input), input[5]];
        jobs.set(id, job);
        return finish(id, job.preview(...pages), pages);
      },
    },
  };
}
