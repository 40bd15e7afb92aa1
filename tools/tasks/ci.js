// Installs what the tests take as their judges, so that CI leaves none of them out.
import { PACKAGES } from "../texlive/debian.js";
import { aptInstall } from "./apt.js";
import { installChromium } from "./setup.js";
import { announce, findOnPath, succeeds, task } from "./shell.js";

await task(() => {
  const hasJudges = findOnPath("pdftoppm") && succeeds("kpsewhich", ["moderncv.cls"]);
  if (hasJudges || !findOnPath("apt-get")) return;
  announce("Installing TeX Live and Poppler");
  aptInstall([...PACKAGES, "poppler-utils"]);
  installChromium();
});
