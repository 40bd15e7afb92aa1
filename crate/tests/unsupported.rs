//! What listlens does not know is drawn, with one note or one error that names it.

use listlens::{Layout, Note, Options, layout};

fn set(preamble: &str, body: &str) -> Layout {
    let class = if preamble.contains("\\documentclass") { "" } else { "\\documentclass{article}" };
    let source = format!("{class}{preamble}\n\\begin{{document}}\n{body}\n\nZZZ\n\\end{{document}}\n");
    layout(&source, &Options::default())
}

fn of_level(layout: &Layout, level: &str) -> Vec<Note> {
    layout.diagnostics().into_iter().filter(|note| note.level == level).collect()
}

fn messages(layout: &Layout) -> Vec<String> {
    layout.diagnostics().into_iter().map(|note| format!("{}: {}", note.level, note.message)).collect()
}

/// The letters that were set, in no useful order across lines.
fn letters(layout: &Layout) -> String {
    let marks = layout.marks();
    let codes = marks.lines().filter(|mark| mark.starts_with("glyph")).filter_map(|mark| mark.rsplit('\t').next());
    codes.map(|code| char::from(code.parse::<u8>().unwrap())).collect()
}

/// A preamble, a body, and what a note must say.
const NOTED: &[(&str, &str, &str)] = &[
    ("\\usepackage{mystery}", "Text", "The package mystery is not known"),
    ("\\usepackage{mystery}\n\\setup[a]{b_c}\n\\size=3pt\n\\pair(1,2)", "Text", "\\setup is not known"),
    ("\\usepackage{mystery}\n\\iffancy\n\\def\\a{}\n\\else\n\\def\\b{}\n\\fi", "\\b", "\\iffancy is not known"),
    ("\\usepackage{mystery}", "\\entry{a_b &\nc}{\\item d}", "\\entry is not known"),
    ("\\usepackage{mystery}", "\\begin{grid}{ll}\na & b \\\\\n\\item c\n\\end{grid}", "environment grid is not known"),
    ("\\usepackage{mystery}", "\\setlength{\\gutter}{1em}\\hspace{2\\gutter}", "\\gutter is not known"),
    ("\\usepackage{mystery}", "\\stepcounter{task}\\arabic{task}", "The counter task is not known"),
    ("\\usepackage{mystery}", "\\pagestyle{scrheadings}\\renewcommand\\other{}", "Page style scrheadings"),
    ("\\documentclass{scrbook}", "\\chapter{One}\\minisec{Two}", "The class scrbook is set as article"),
    (
        "\\documentclass{beamer}",
        "\\begin{frame}{T}\n\\begin{itemize}[<+->]\n\\item a\n\\end{itemize}\n\\end{frame}",
        "beamer",
    ),
    ("\\usepackage{microtype}\\UseMicrotypeSet{all}", "Text", "microtype is not applied"),
    ("\\usepackage[showframe]{geometry}", "Text", "geometry's showframe"),
    ("\\usepackage[french]{babel}", "\\og oui\\fg", "\\og is not known"),
    ("\\usepackage{graphicx}", "\\includegraphics[width=.5\\linewidth]{a_b}", "\\includegraphics is drawn as a box"),
    ("\\usepackage{tikz}", "\\begin{tikzpicture}\\node{a_b};\\end{tikzpicture}", "tikzpicture is drawn as a box"),
    ("\\usepackage{tikz}", "\\tikz\\draw (0,0) -- (1,1) node {a_b};", "\\tikz is drawn as a box"),
    (
        "\\usepackage{longtable}",
        "\\begin{longtable}{ll}a&b\\\\\\endhead\\end{longtable}",
        "longtable is drawn as a box",
    ),
    ("\\usepackage{booktabs}", "\\begin{tabular}{l}\\toprule a\\\\\\bottomrule\\end{tabular}", "booktabs"),
    ("\\usepackage{array}", "\\begin{tabular}{|l|}a\\end{tabular}", "array's tabular"),
    ("\\usepackage{listings}", "\\begin{lstlisting}[language=C]\n{ a_b %\n\\end{lstlisting}", "lstlisting"),
    ("\\usepackage{lipsum}", "\\lipsum[1-2]", "\\lipsum is drawn with other filler text"),
    ("\\usepackage{blindtext}", "\\blindtext\\blinditemize", "\\blindtext is drawn with other filler text"),
    ("\\usepackage{makeidx}\\makeindex", "a\\index{a}\\printindex", "\\printindex is drawn as a box"),
    ("\\usepackage{etoolbox}\\patchcmd\\section{\\z@}{1em}{}{}", "Text", "The patch to \\section"),
    ("", "\\begin{figure}[h]\\centering x\\caption{y}\\end{figure}", "Floats are set where they stand"),
    ("", "\\begin{picture}(40,20)\\put(0,0){\\line(1,0){30}}\\end{picture}", "picture is drawn as a box"),
    ("", "\\begin{tabbing}a \\= b \\\\ c \\> d\\end{tabbing}", "tabbing is drawn as a box"),
    ("", "\\halign{#\\hfil&#\\cr a&b\\cr}", "\\halign is drawn as a box"),
    ("", "\\tableofcontents", "\\tableofcontents is drawn as a box"),
    ("", "Text\\marginpar{aside}", "\\marginpar is left out"),
    ("", "\\shortstack{a\\\\b}", "\\shortstack is not known"),
    ("\\DeclareMathAlphabet{\\mathpzc}{OT1}{pzc}{m}{it}", "$\\mathpzc{a}$", "\\mathpzc is not known"),
    ("\\ExplSyntaxOn\n\\cs_new:Npn \\a_b: {}\n\\ExplSyntaxOff", "Text", "\\ExplSyntaxOn"),
    ("\\input{macros}", "\\mine{x}", "The file macros cannot be read"),
    ("\\let\\aside\\marginpar", "Text\\aside{a}", "\\aside is not known"),
    ("\\makeatletter\\def\\@xsect#1{\\par}\\makeatother", "\\section{A}", "The definition of \\@xsect has no effect"),
    ("\\makeatletter\\@namedef{@floatboxreset}{}", "Text", "The definition of \\@floatboxreset"),
    ("\\makeatletter{\\def\\@normalcr{}}", "Text", "The definition of \\@normalcr"),
    ("\\usepackage{amsmath}\\makeatletter\\def\\displ@y{}", "Text", "The definition of \\displ@y"),
    ("\\let\\vskip\\kern", "Text", "The definition of \\vskip"),
    ("\\renewcommand\\vspace[1]{}", "Text", "The definition of \\vspace"),
    ("\\makeatletter\\def\\@nolnerr{}", "\\newline", "There's no line here to end"),
    (
        "\\makeatletter\\def\\list#1#2{\\let\\makelabel\\@mklab\\@trivlist}",
        "\\begin{itemize}\\item a\\end{itemize}",
        "not opened by LaTeX's \\list",
    ),
    ("\\IfFileExists{mine.tex}{}{}", "Text", "The file mine.tex is taken not to exist"),
    ("\\InputIfFileExists{mine.cfg}{}{}", "Text", "The file mine.cfg is taken not to exist"),
    (
        "\\usepackage{array}\\newcolumntype{R}[1]{>{\\raggedright}p{#1}}\\newcolumntype{Q}{p{3cm}}",
        "\\begin{tabular}{R{4cm}Q}\n\\begin{itemize}\\item a\\end{itemize}&\n\\begin{itemize}\\item b\\end{itemize}\\end{tabular}",
        "Only the column types",
    ),
    ("\\usepackage{fancyhdr}\\pagestyle{fancyplain}", "Text", "fancyhdr's fancyplain"),
    ("\\usepackage{verbatim}", "\\begin{comment}\n\\end{comment} lost", "LaTeX drops the rest of this line"),
    ("", "\\include{one}", "The file one cannot be read"),
    ("", "\\bibliographystyle{plain}\\bibliography{books}", "The bibliography books cannot be read"),
];

/// A preamble, a body, the one error, and a part of its hint.
const REJECTED: &[(&str, &str, &str, &str)] = &[
    ("", "\\begin{itemize}\\item a\n\\itme b\\end{itemize}", "Undefined control sequence \\itme", "\\item?"),
    ("\\usepackage{graphicx,hyperref}", "\\textbff{a}", "Undefined control sequence \\textbff", "\\textbf?"),
    ("", "\\begin{itemise}\n\\item a\n\\item b\n\\end{itemise}", "Environment itemise undefined", "itemize?"),
    ("", "\\begin{enumerate*}\n\\item a\n\\end{enumerate*}", "Environment enumerate* undefined", "[inline]{enumitem}"),
    ("\\setlist[itemize]{\nlabel=--}", "Text", "Undefined control sequence \\setlist", "{enumitem}"),
    ("", "\\includegraphics{a_b}\n\\includegraphics{c}", "Undefined control sequence \\includegraphics", "{graphicx}"),
    ("", "\\begin{align}\na &= b^2\n\\end{align}", "Environment align undefined", "{amsmath}"),
    ("", "\\stepcounter{task}\n\\thetask", "No counter 'task' defined", "\\newcounter"),
    ("\\usepackage{color}", "\\color{teal}a\n\\color{teal}b", "Undefined color `teal'", "\\definecolor"),
];

#[test]
fn the_unknown_gets_a_note_and_no_error() {
    for (preamble, body, note) in NOTED {
        let layout = set(preamble, body);
        let all = messages(&layout);
        assert!(!layout.has_errors() && !layout.is_exact(), "{preamble} {body}: {all:?}");
        assert!(of_level(&layout, "approximate").iter().any(|own| own.message.contains(note)), "{body}: {all:?}");
        assert!(letters(&layout).contains("ZZZ"), "{body}: the text after it is lost");
    }
}

#[test]
fn what_pdflatex_rejects_gets_one_error() {
    for (preamble, body, message, hint) in REJECTED {
        let layout = set(preamble, body);
        let errors = of_level(&layout, "error");
        assert!(errors.len() == 1 && errors[0].message == *message, "{body}: {:?}", messages(&layout));
        assert!(errors[0].hint.contains(hint), "{body}: {}", errors[0].hint);
        assert!(letters(&layout).contains("ZZZ"), "{body}: the text after it is lost");
    }
}

#[test]
fn the_text_of_unknown_commands_is_drawn_but_not_their_sizes() {
    let text = letters(&set("\\usepackage{mystery}", "\\entry[opt]{2.5cm}{Baker}{key=value}"));
    assert_eq!(text, "BakerZZZ1");
}

#[test]
fn an_error_after_something_unknown_is_still_reported() {
    let layout = set("\\usepackage{mystery}", "\\begin{grid}a & b\\end{grid}\n\\entry{c}\n\n\\item d");
    assert_eq!(of_level(&layout, "error").len(), 1, "{:?}", messages(&layout));
}

#[test]
fn packages_that_move_nothing_get_no_note() {
    let preamble = "\\usepackage{graphicx,tikz,booktabs,listings,lipsum}\\graphicspath{{a/}}\\usetikzlibrary{calc}\
        \\lstset{tabsize=2}\\input{glyphtounicode}";
    let layout = set(preamble, "Text");
    assert_eq!(messages(&layout), [""; 0]);
    assert_eq!(layout.marks(), set("", "Text").marks());
}

#[test]
fn colours_reach_the_picture_and_end_with_their_group() {
    let svg = |body| set("\\usepackage[dvipsnames]{xcolor}", body).svg(None, false);
    assert!(svg("\\textcolor{red!50!black}{a}").contains("#800000"));
    assert!(svg("\\colorbox[HTML]{2B6CB0}{a}").contains("#2b6cb0"));
    assert!(!svg("\\newsavebox\\kept\\sbox\\kept{\\color{red}}\\usebox\\kept a").contains("#ff0000"));
}

/// `pandoc -s -t latex lists.md` wrote it. Without microtype it is exact: see `packages/pandoc-lists.tex`.
#[test]
fn pandocs_output_has_one_note() {
    let layout = layout(include_str!("pandoc/lists.tex"), &Options::default());
    assert_eq!(messages(&layout), ["approximate: microtype is not applied"]);
}
