//! What the recordings cannot show of enumitem and paralist: their errors, and who is credited with a length.

use listlens::trace::Setter;
use listlens::{Layout, ListLength, Options};

/// The preamble is line 3, and the body starts on line 5.
fn document(preamble: &str, body: &str) -> String {
    format!(
        "\\documentclass{{article}}\n\\usepackage[inline]{{enumitem}}\n{preamble}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )
}

fn list(name: &str, keys: &str) -> String {
    format!("\\begin{{{name}}}[{keys}]\n\\item One.\n\\item Last.\n\\end{{{name}}}")
}

fn lay_out(source: &str) -> Layout {
    listlens::layout(source, &Options::default())
}

/// Returns the hint.
fn assert_one_error(source: &str, line: u32, message: &str) -> String {
    let layout = lay_out(source);
    let notes = layout.diagnostics();
    let found: Vec<_> = notes.iter().map(|note| (note.level, note.place.line, &note.message)).collect();
    assert!(
        matches!(found[..], [("error", at, text)] if at == line && text.contains(message)),
        "{found:?} in\n{source}"
    );
    assert!(layout.text(0).contains("Last."), "text is lost in\n{source}");
    notes[0].hint.clone()
}

#[test]
fn a_bad_key_gets_one_error_with_a_hint() {
    for (keys, message, hint) in [
        ("(a)", "(a) undefined", "[shortlabels]"),
        ("itemspe=1pt", "itemspe undefined", "itemsep?"),
        ("topsep", "No value specified for topsep", "topsep="),
        ("align=center", "Unknown value 'center' for key 'align'", "parleft"),
        ("resume*=main", "Series 'main' not started", "series=main"),
        ("series=left", "Invalid series name 'left'", "another"),
        (r"label=\alph)", "Missing number", r"\alph*"),
        (r"label=[\arabic*]", r"missing \item", r"{[\arabic*]}"),
    ] {
        assert!(assert_one_error(&document("", &list("enumerate", keys)), 5, message).contains(hint), "{keys}");
    }
}

#[test]
fn a_bad_setting_gets_one_error_however_many_lists_use_it() {
    for (preamble, name, line, message) in [
        (r"\setlist[enumerate, itemize]{nosep}", "itemize", 3, "Missing number"),
        (r"\setlist{resume*}", "enumerate", 3, "Misplaced key 'resume*'"),
        (r"\setlist{label=+}", "description", 3, "Missing control sequence"),
        (r"\setlist<small>{nosep}", "itemize", 3, "options 'sizes'"),
        (r"\SetEnumitemKey{wide}{nosep}", "itemize", 3, "Duplicated key 'wide'"),
        ("\\setlist{nosep,\n\nwide}", "itemize", 4, "Paragraph ended"),
        (r"\newlist{steps}{enumerate}{2}", "steps", 6, "Undefined label"),
    ] {
        assert_one_error(&document(preamble, &list(name, "").repeat(2)), line, message);
    }
}

#[test]
fn a_displayed_list_in_a_boxed_inline_list_gets_one_error() {
    let body = format!("\\begin{{itemize*}}\\item A\n{}\n\\item B\\end{{itemize*}}", list("itemize", ""));
    assert!(assert_one_error(&document("", &body), 6, r"Misplaced \item").contains("mode=unboxed"));
    assert!(lay_out(&document("", &body.replacen("*}", "*}[mode=unboxed]", 1))).is_exact());
}

#[test]
fn the_hint_for_a_fifth_level_mends_it() {
    for name in ["enumerate", "itemize"] {
        let (opening, closing) = (format!("\\begin{{{name}}}\\item Last.\n"), format!("\\end{{{name}}}"));
        let body = opening.repeat(7) + &closing.repeat(7);
        let hint = assert_one_error(&document("", &body), 9, "Too deeply nested");
        let mended = document(&hint[hint.find('\\').unwrap()..], &body);
        assert!(lay_out(&mended).is_exact(), "{mended}");
    }
}

#[test]
fn a_length_is_credited_to_the_key_that_set_it() {
    use ListLength::*;
    let preamble = r"\setlist{ topsep = 3pt , leftmargin=*}\newcommand{\spaced}[1]{\begin{itemize}[itemsep=#1]}";
    let body = [list("enumerate", "noitemsep"), list("description", "leftmargin=1cm")].concat();
    let source = document(preamble, &(body + r"\spaced{2pt}\item A\end{itemize}"));
    let options = Options { settings: vec!["topsep=9pt".parse().unwrap()], ..Options::default() };
    let typeset = listlens_builtin::typeset(&source, &options, Default::default());
    for (list, length, written, setter) in [
        (0, Topsep, "topsep = 3pt", Setter::Document),
        (0, Parsep, "noitemsep", Setter::Document),
        (0, Leftmargin, "leftmargin=*", Setter::Document),
        (0, Labelwidth, "leftmargin=*", Setter::Document),
        (1, Leftmargin, "leftmargin=1cm", Setter::Document),
        (1, Labelwidth, "", Setter::Package("enumitem")),
        (2, Itemsep, "itemsep", Setter::Document),
    ] {
        let origin = typeset.causes.origin(typeset.lists[list].lengths[length as usize].cause).unwrap();
        assert_eq!((origin.written.text(&source), origin.setter), (written, setter), "list {list}, {}", length.name());
    }
}

#[test]
fn a_compact_list_is_credited_to_paralist_or_to_the_line_that_changed_it() {
    let setting = r"\setlength{\plitemsep}{2pt}";
    let source = document(setting, &list("compactitem", "+")).replace("[inline]{enumitem}", "{paralist}");
    let typeset = listlens_builtin::typeset(&source, &Options::default(), Default::default());
    let origin = |length: ListLength| typeset.causes.origin(typeset.lists[0].lengths[length as usize].cause).unwrap();
    assert_eq!(origin(ListLength::Itemsep).written.text(&source), setting);
    assert_eq!(origin(ListLength::Topsep).setter, Setter::Package("paralist"));
}
