// A phone's keyboard covers half the screen. The page shrinks to the other half, and sheds its
// bars there, so that the picture stays in view above what is typed.

/** Pixels. */
const CRAMPED_HEIGHT = 500;

export function makeRoomForKeyboard(): void {
  const { body } = document;
  const viewport = visualViewport;
  if (!viewport || !matchMedia("(pointer: coarse)").matches) return;
  const update = (): void => {
    const isTyping = document.activeElement?.matches("main :is(.cm-content, .ll-field)") ?? false;
    // A pinch shrinks the viewport too, and then the page should keep its size.
    const isCovered = isTyping && viewport.scale < 1.01;
    body.classList.toggle("typing", isCovered && viewport.height < CRAMPED_HEIGHT);
    // Safari leaves the page its height, and pushes it up.
    body.style.height = isCovered ? `${viewport.height}px` : "";
    body.style.marginTop = isCovered ? `${viewport.offsetTop}px` : "";
  };
  viewport.addEventListener("resize", update);
  viewport.addEventListener("scroll", update);
  // A tap that moves the focus must land before anything else moves.
  for (const type of ["click", "input"]) addEventListener(type, update);
}
