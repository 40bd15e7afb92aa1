// Reads the attributes that say what the reader sees.
import { MAIN_LENGTHS, OTHER_LENGTHS } from "../controls/controls";
import type { ListLength } from "../generated/listlens";
import { OVERLAYS, type Overlay } from "../painter/overlays";
import type { Attributes } from "./attributes";

export interface Look {
  lengths: ListLength[];
  overlays: Overlay[];
  level: number | undefined;
  showsSource: boolean;
  isEditable: boolean;
  playground: URL | undefined;
  /** What could not be understood, for the page's author. The rest is still shown. */
  problems: string[];
}

const LENGTHS = [...MAIN_LENGTHS, ...OTHER_LENGTHS];

export function readLook(attribute: Attributes): Look {
  const problems: string[] = [];

  function choose<Word extends string>(
    name: string,
    known: readonly Word[],
    usual: Word[],
  ): Word[] {
    const words = attribute(name)?.match(/[^\s,\\]+/g) ?? (attribute(name) === null ? usual : []);
    const chosen = words.flatMap((word) => {
      if (word === "all") return known;
      const found = known.filter((each) => each === word);
      if (found.length === 0 && word !== "none") {
        problems.push(`"${word}" in ${name} is not one of ${known.join(", ")}, all, none.`);
      }
      return found;
    });
    return [...new Set(chosen)];
  }

  function level(): number | undefined {
    const text = attribute("level")?.trim();
    if (text === undefined || text === "all") return undefined;
    if (/^[1-6]$/.test(text)) return Number(text);
    problems.push(`level="${text}" is not a level: lists nest from 1 to 6.`);
    return undefined;
  }

  function playground(): URL | undefined {
    const site = document.querySelector<HTMLMetaElement>('meta[name="listlens-playground"]');
    const address = attribute("playground") ?? site?.content;
    if (!address) return undefined;
    const url = URL.canParse(address, document.baseURI) && new URL(address, document.baseURI);
    if (url && /^https?:$/.test(url.protocol)) return url;
    problems.push(`playground="${address}" is not a web address.`);
    return undefined;
  }

  return {
    lengths: choose("controls", LENGTHS, MAIN_LENGTHS),
    overlays: choose("overlays", OVERLAYS, ["gaps", "margins", "boxes"]),
    level: level(),
    showsSource: attribute("show-source") !== null,
    isEditable: attribute("editable") !== null,
    playground: playground(),
    problems,
  };
}
