// What version 0.1.0 stored, letter for letter. People hold these, so they are never made anew.

/** The document embedding/nested as a 12pt report, with two sliders moved. */
export const LINK =
  "#v1.eJyNijEOwjAQBL-CtraQHInmXpBUNCndQDghS-R88hkKLP8dGWhCRTc7OxUPzhaTgLyDpXteGIRxmoMECeHM1yg1Fl7jk1s3nXeff8P_lyyXTfezZZxmOBgXUEVJaqwg-P1BCxwG6u3X8YrmsNxOZiBk1pR78xZHLTFJ937QgvYCYEdTVw";

/** The same work. */
export const DRAFT = String.raw`{"version":1,"source":"HIT\n\n\\begin{itemize}\n\\item HIT\n\\item HIT\n\\begin{itemize}\n\\item HIT\n\\item HIT\n\\end{itemize}\n\\end{itemize}\n\nHIT","set":{"topsep":"1.5pt","2:itemsep":"1em"},"class":"report","classOptions":"12pt"}`;

export const EARLIER_DRAFTS = '[{"version":1,"source":"An earlier one","set":{"itemsep":"9pt"}}]';
