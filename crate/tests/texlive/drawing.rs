//! What is drawn of the real LaTeX's pages, beyond where their glyphs stand. tests/browser/drawing.test.js compares
//! the pictures with pdfLaTeX's.

use listlens::Layout;

use crate::support::{article, letters, notes, project, set, texlive};

fn document(preamble: &str, body: &str) -> Option<Layout> {
    Some(set(&texlive()?, &project(&article(preamble, body))))
}

/// The width and height in points.
fn size_of(svg: &str) -> [f64; 2] {
    let picture = roxmltree::Document::parse(svg).unwrap();
    let view: Vec<&str> = picture.root_element().attribute("viewBox").unwrap().split(' ').collect();
    [2, 3].map(|index| view[index].parse().unwrap())
}

#[test]
fn text_is_read_through_virtual_fonts_and_encodings() {
    let preamble = r"\usepackage[T1]{fontenc}\usepackage{mathptmx}";
    let Some(layout) = document(preamble, r"The office of \'Emile, $\alpha\leq 2$") else { return };
    assert_eq!(layout.text(0), "The office of Émile, α ≤ 2");
}

#[test]
fn only_a_page_with_drawing_outside_its_text_is_shown_whole() {
    let Some(inside) = document(r"\usepackage{xcolor}", r"\colorbox{red}{Word}") else { return };
    let Some(outside) = document(r"\usepackage{xcolor}\pagecolor{red}", "Word") else { return };
    assert!(size_of(&inside.svg(None, false)).iter().all(|&length| length < 100.0));
    let [width, height] = size_of(&outside.svg(None, false));
    assert!(width > 614.0 && height > 794.0, "{width} by {height}");
}

#[test]
fn colors_last_from_page_to_page_whichever_is_drawn_first() {
    let body = r"\color{blue}a\textcolor{red}{b\newpage c}d";
    let Some(layout) = document(r"\usepackage{color}", body) else { return };
    assert_eq!(layout.scene(1).unwrap().glyphs.colors, [0xff0000, 0x0000ff]);
}

#[test]
fn a_font_without_outlines_has_a_stand_in_at_the_same_places() {
    let Some(mapped) = document("", "Word") else { return };
    let Some(unmapped) = document(r"\pdfmapline{-cmr10}", "Word") else { return };
    assert_eq!(unmapped.marks(), mapped.marks());
    assert!(unmapped.is_exact() && notes(&unmapped).concat().contains("cmr10 has no Type 1 outlines"));
    for key in unmapped.scene(0).unwrap().glyphs.keys {
        assert!(unmapped.outline(key).unwrap().contains('C'));
    }
    assert_eq!(unmapped.text(0), "Word");
}

#[test]
fn a_pdf_picture_is_a_frame_of_its_size() {
    let Some(texlive) = texlive() else { return };
    let pdf = "%PDF-1.4\n1 0 obj<</Pages 2 0 R>>endobj 2 0 obj<</Kids[3 0 R]>>endobj
        3 0 obj<</MediaBox[0 0 72 144]>>endobj trailer<</Root 1 0 R>>";
    let source = article(r"\usepackage{graphicx}", r"\noindent\includegraphics{a.pdf}");
    let layout = set(&texlive, &project(&source).with_text_file("a.pdf", pdf));
    let [.., width, height] = layout.scene(0).unwrap().drawing.unwrap().extent;
    assert!((width - 72.27).abs() < 0.01 && (height - 144.54).abs() < 0.01, "{width} by {height}");
}

#[test]
fn forms_that_double_each_other_end_with_a_note() {
    let doubling = r"\setbox0\hbox{x}\count255=0
        \loop\pdfxform0 \setbox0\hbox{\rlap{\pdfrefxform\pdflastxform}\rlap{\pdfrefxform\pdflastxform}%
        \rlap{\pdfrefxform\pdflastxform}\pdfrefxform\pdflastxform}\advance\count255 1 \ifnum\count255<15 \repeat
        before\box0";
    let Some(layout) = document("", doubling) else { return };
    assert!(!layout.is_exact() && notes(&layout).concat().contains("Page 1 has too much to draw"));
    assert!(letters(&layout.marks()).starts_with("before"));
}

#[test]
fn a_virtual_font_that_is_made_of_itself_is_named() {
    let Some(texlive) = texlive() else { return };
    let font = [&[243, 0, 0, 0, 0, 0, 0, 15, 0, 0, 0, 160, 0, 0, 0, 6][..], b"cmss10"].concat();
    let file = [&[247, 202, 0, 0, 0, 0, 0, 0, 160, 0, 0][..], &font, &[2, b'a', 0, 0, 0, b'a', b'a', 248]].concat();
    let layout = set(&texlive, &project(&article("", r"b\textsf{a}")).with_file("cmss10.vf", file));
    assert!(!layout.is_exact() && notes(&layout).concat().contains("The font cmss10 cannot be read"));
    assert_eq!(letters(&layout.marks()), "b");
}

/// Every object refers to the others, so that some come to hold themselves.
#[test]
fn any_pdf_code_makes_a_picture_without_a_number_that_is_none() {
    const WORDS: &str = "q|Q|0 0 0 0 0 0 cm|99999999999 0 0 99999999999 0 0 cm|0 1 -1 0 3 4 cm|0 0 m|9 9 l|1 2 3 4 5 6 c|\
        1 2 3 4 v|0 0 20 -20 re|h|f|B*|s|W n|W*|0 w|[0 0] 1 d|[-1 .001] 0 d|7 J|3 Tr|2 -1 .5 rg|1 K|/Pattern cs|/Pattern cs /P scn 0 0 9 9 re f|\
        /P sh|/P gs|/P Do|/Q cs|.5 /Q scn|/Q sh|/Q gs|/Q Do|BI|EI|[|]|<<|>>|(|)|/|-|x";
    let objects = r"\def\p{\the\count10 \space 0 R}\def\q{\the\count11 \space 0 R}
        \pdfobj reserveobjnum \count10=\pdflastobj \pdfobj reserveobjnum \count11=\pdflastobj
        \def\both{<</P \p/Q \q>>}
        \immediate\pdfobj useobjnum\count10 stream attr{/BBox[0 0 9 9]/XStep 3/YStep 3/ShadingType 3/Function \q
          /Coords[0 0 0 1 1 -9]/ca .5/BM/Multiply/Group<</I true>>}{0 0 2 2 re f}
        \immediate\pdfobj useobjnum\count11 stream attr{/FunctionType 4/Range[0 1]/Shading \p/SMask<</G \p>>
          /ShadingType 2/Coords[0 0 0 0]/Domain[1 1]/Function[\q\q]}{{dup 0 div 9 roll}}
        \edef\all{/Pattern\both/Shading\both/ExtGState\both/XObject\both/ColorSpace<</Q[/Separation/A/B \q]>>}
        \expandafter\pdfpageresources\expandafter{\all}";
    let (words, mut seed) = (Vec::from_iter(WORDS.split('|')), 1_u32);
    let mut word = || {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        words[(seed >> 16) as usize % words.len()]
    };
    let mut literal = || format!("\\pdfliteral{{{} {} {}}}x\\vrule\n", word(), word(), word());
    let pages: String = (0..60).map(|_| (0..30).map(|_| literal()).collect::<String>() + "\\newpage\n").collect();
    let Some(layout) = document(objects, &pages) else { return };
    let svg = layout.svg(None, true);
    assert_eq!((layout.page_count(), layout.has_errors()), (60, false));
    let picture = roxmltree::Document::parse(&svg).unwrap();
    for name in ["pattern", "mask", "clipPath", "Gradient"] {
        assert!(picture.descendants().any(|node| node.tag_name().name().ends_with(name)), "no {name}");
    }
    assert!(!svg.contains("NaN") && !svg.contains("inf"));
}
