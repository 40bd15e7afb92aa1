// The index: how far the reader has come, and where to go on.
import { setText } from "../../ui/dom";
import { LESSONS } from "../course";
import { onProgress, showProgress } from "./progress";

const onward = document.querySelector<HTMLAnchorElement>("#onward")!;

onProgress(() => {
  const remaining = showProgress();
  const done = LESSONS.length - remaining.length;
  if (done === 0) return;
  onward.href = remaining[0]?.href ?? "../";
  setText(onward, remaining.length > 0 ? "Continue" : "Open the playground");
  setText(document.getElementById("tally")!, `${done} of ${LESSONS.length} done`);
});
