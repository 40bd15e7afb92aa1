// Gets TeX Live and packs it while `npm start` is already serving, and tells serve.js how it goes.
import { getTexLive, withoutTexLive } from "./find.js";
import { writePacks } from "./packs.js";

try {
  const texLive = getTexLive(() =>
    process.send?.({ doing: "npm start is fetching TeX Live, once" }),
  );
  if (texLive.absence) console.error(withoutTexLive(texLive.absence));
  else {
    process.send?.({ doing: "npm start is packing TeX Live" });
    writePacks(texLive);
    console.error("Real LaTeX is ready.");
  }
  process.send?.({ isReady: !texLive.absence });
} catch (error) {
  console.error(withoutTexLive(error.message));
}
