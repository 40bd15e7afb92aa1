// A vertical length is written "8pt plus 2pt minus 4pt". Each part has its own slider.

export const PARTS = ["natural", "plus", "minus"] as const;
export type Part = (typeof PARTS)[number];
export type Glue = Partial<Record<Part, string>>;

/** The text has been tidied by the core, so its form is known. */
export function splitGlue(text: string): Glue {
  const [, natural, plus, minus] = /^(.*?)(?: plus (.*?))?(?: minus (.*))?$/.exec(text) ?? [];
  return { natural, ...(plus && { plus }), ...(minus && { minus }) };
}

export function joinGlue(glue: Glue): string {
  const parts = (["plus", "minus"] as const)
    .filter((part) => glue[part] && pointsIn(glue[part]) !== 0)
    .map((part) => ` ${part} ${glue[part]}`);
  return (glue.natural || "0pt") + parts.join("");
}

/** The number in "2.5pt". Only the core knows what any other unit is worth. */
export function pointsIn(part: string | undefined): number | undefined {
  return part && /^-?[\d.]+pt$/.test(part) ? parseFloat(part) : undefined;
}
