// What a visitor with one beamer slide downloads of TeX Live.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { badge, linkTo } from "../browser/playground.js";
import { PACKS, SLIDE } from "../browser/slide.js";
import { finished, inFreshProfile } from "./editing.js";
import { megabytes, report } from "./measure.js";

const gzippedSize = (name) => gzipSync(readFileSync(join(PACKS, name))).length;

export function benchVisits(browser, site) {
  const visitTwice = async (page) => {
    const visits = {
      first: () => page.goto(site.url + linkTo(SLIDE)),
      second: () => page.reload(),
    };
    for (const [which, visit] of Object.entries(visits)) {
      site.requests.length = 0;
      await visit();
      await badge(page).filter({ hasText: "TeX Live’s" }).waitFor();
      await finished(page);
      const packs = site.requests.flatMap((path) => path.split("/packs/")[1] ?? []);
      const bytes = packs.reduce((sum, name) => sum + gzippedSize(name), 0);
      const measured = `${megabytes(bytes)} gzipped in ${packs.length} requests`;
      report(`one beamer slide, TeX Live on the ${which} visit`, measured);
    }
  };
  return inFreshProfile(browser, visitTwice, { serviceWorkers: "allow" });
}
