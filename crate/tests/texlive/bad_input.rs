//! Documents at which pdfLaTeX stops, or never does.

use std::process::Command;

use crate::support::{article, finish, letters, notes, project, set, texlive};

#[test]
fn an_error_names_the_users_file_and_line_and_keeps_what_was_set() {
    let Some(texlive) = texlive() else { return };
    let chapters = [
        ("Inner\n\\nosuch", "Undefined control sequence \\nosuch"),
        ("Inner\n\\item lonely", "Lonely \\item--perhaps a missing list environment"),
        ("Inner\n\\setcounter{nosuch}{1}", "No counter 'nosuch' defined"),
        ("Inner\n\\input{nosuch}", "File `nosuch.tex' not found"),
    ];
    for (chapter, message) in chapters {
        let source =
            project(&article("", "Before\\newpage\n\\input{parts/one}")).with_text_file("parts/one.tex", chapter);
        let layout = set(&texlive, &source);
        assert_eq!(notes(&layout), [format!("parts/one.tex:2: error: {message}")]);
        assert!(letters(&layout.marks()).starts_with("BeforeInner"), "{chapter}");
    }
}

#[test]
fn a_missing_class_or_package_is_named_and_the_text_is_still_drawn() {
    let Some(texlive) = texlive() else { return };
    let source = "\\documentclass[draft]{noclass}\n\\usepackage[x]{nopackage}\n\\begin{document}Text\\end{document}";
    let layout = set(&texlive, &project(source));
    assert_eq!(
        notes(&layout),
        [":1: error: File `noclass.cls' not found", ":2: error: File `nopackage.sty' not found"]
    );
    assert_eq!(letters(&layout.marks()), "Text1");
}

#[test]
fn a_missing_picture_is_a_frame_and_a_note() {
    let Some(texlive) = texlive() else { return };
    let body = "\\includegraphics[height=1cm]{one}\n\\includegraphics[width=1cm]{figures/two.png}\nAfter";
    let layout = set(&texlive, &project(&article(r"\usepackage{graphicx}", body)));
    let wanted =
        [":2: approximate: The picture one is missing", ":3: approximate: The picture figures/two.png is missing"];
    assert_eq!((notes(&layout), letters(&layout.marks())), (wanted.map(String::from).into(), "After".into()));
}

#[test]
fn a_document_for_another_engine_says_so_and_is_drawn() {
    let Some(texlive) = texlive() else { return };
    let preambles = [
        (
            r"\usepackage{fontspec}\setmainfont{Arial}[Scale=1]\newfontfamily\own[Ligatures=TeX]{Lato}\own",
            "XeLaTeX or LuaLaTeX",
        ),
        (r"\usepackage{unicode-math}\setmathfont{XITS Math}", "XeLaTeX or LuaLaTeX"),
        (r"\usepackage{polyglossia}\setmainlanguage{english}\setotherlanguages{greek,arabic}", "XeLaTeX or LuaLaTeX"),
        (r"\usepackage{iftex}\RequireXeTeX", "XeLaTeX"),
        (r"\directlua{x = 1}", "LuaLaTeX"),
    ];
    for (preamble, engine) in preambles {
        let layout = set(&texlive, &project(&article(preamble, "Text 字 more")));
        assert_eq!(notes(&layout), [format!(":1: approximate: This document needs {engine}")], "{preamble}");
        assert_eq!(letters(&layout.marks()), "Textmore", "{preamble}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_runaway_is_refused_within_two_gigabytes() {
    let Some(_) = texlive() else { return };
    let runaways = [
        r"\def\x{\x}\x",
        r"\def\x{ab}\loop\edef\x{\x\x}\iftrue\repeat",
        r"\setbox0\hbox{a}\loop\setbox0\hbox{\unhcopy0\unhcopy0}\iftrue\repeat",
        r"\def\x{word \x}\x",
        r"\def\x{word\x}\x",
        r"\def\x{\kern0pt\x}\vbox{\x}",
        r"\loop a\newpage\iftrue\repeat",
        r"\newwrite\f\immediate\openout\f=a \loop\immediate\write\f{\meaning\document}\iftrue\repeat",
        r"\input{texput}",
    ];
    for runaway in runaways {
        let mut capped = Command::new("sh");
        capped.args(["-c", "ulimit -v 2000000; exec \"$0\" glyphs --latex texlive -", env!("CARGO_BIN_EXE_listlens")]);
        let source = format!("Before\\par\n{runaway}");
        let ended = finish(&mut capped, source.as_bytes());
        let error = ended.errors.lines().find(|line| line.starts_with("<stdin>:2:") && line.contains(": error: "));
        assert!(ended.status == Some(1) && error.is_some(), "{runaway}: {}", ended.errors);
        assert!(letters(&ended.output).starts_with("Before"), "{runaway}");
    }
}
