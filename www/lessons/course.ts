// The lessons in order. Each is a folder: its words, its first source and its goal.

export interface Entry {
  folder: string;
  title: string;
  /** One sentence for the index. */
  gist: string;
}

export interface Part {
  title: string;
  lessons: Entry[];
}

export const PARTS: Part[] = [
  {
    title: "Down the page",
    lessons: [
      {
        folder: "four-lengths",
        title: "The four vertical lengths",
        gist: "Two go around a list, and two go inside it.",
      },
      {
        folder: "blank-line",
        title: "The blank line",
        gist: "Before a list it adds space. After one, it does not.",
      },
      {
        folder: "bottomsep",
        title: "Why there is no \\bottomsep",
        gist: "One length serves both ends of a list.",
      },
      {
        folder: "parskip",
        title: "\\parskip joins in",
        gist: "The gap that is left when every list length is zero.",
      },
      {
        folder: "nested-lists",
        title: "Nested lists and \\addvspace",
        gist: "Where two spaces meet, the larger one wins.",
      },
      {
        folder: "heading",
        title: "Under a heading",
        gist: "The place where \\topsep counts for nothing.",
      },
    ],
  },
  {
    title: "Across the page",
    lessons: [
      {
        folder: "wide-labels",
        title: "Margins and wide labels",
        gist: "The text is placed first, and the label hangs from it.",
      },
      {
        folder: "description",
        title: "The description list",
        gist: "Labels that push the text along, and how to line it up.",
      },
    ],
  },
  {
    title: "Taking charge",
    lessons: [
      {
        folder: "setlength",
        title: "Why my \\setlength did nothing",
        gist: "It came too early, or it came too late.",
      },
      {
        folder: "templates",
        title: "Label templates and enumitem",
        gist: "Two ways to say what a label should look like.",
      },
      {
        folder: "listparskip",
        title: "The listparskip package",
        gist: "Each end of a list answers to its own blank line.",
      },
      {
        folder: "page-breaks",
        title: "Page breaks",
        gist: "Why a list leaves its introduction behind.",
      },
    ],
  },
  {
    title: "In awkward places",
    lessons: [
      {
        folder: "formula-or-box",
        title: "A formula or a box comes first",
        gist: "Why the label and the item part company.",
      },
      {
        folder: "table-cells",
        title: "Lists in table cells",
        gist: "The list hangs low, even with every length at zero.",
      },
      {
        folder: "slides",
        title: "Lists on slides",
        gist: "In beamer, a sublist pulls up the point above it.",
      },
    ],
  },
];

export const LESSONS = PARTS.flatMap((part) => part.lessons);
