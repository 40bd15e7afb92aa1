//! Which LaTeX the command takes, and how it says so.

use std::path::Path;

use serde_json::Value;

use crate::support::{article, finish, folder_of, letters, listlens, run, texlive};

const LIST: &str = r"\begin{itemize}\item a\end{itemize}";

fn chosen(command: &mut std::process::Command, source: &[u8]) -> String {
    let report: Value = serde_json::from_str(&finish(command, source).output).unwrap();
    report["latex"]["kind"].as_str().unwrap().into()
}

#[test]
fn the_built_in_keeps_only_what_it_is_sure_of() {
    let Some(texlive) = texlive() else { return };
    let by_kernel = if texlive.date().unwrap() == "2026-06-01" { "builtin" } else { "texlive" };
    let sources = [
        (article("", LIST).into_bytes(), "builtin"),
        (article("", r"\item lonely").into(), "builtin"),
        (article("", r"\def\x{\x}\x").into(), "builtin"),
        (article("", &format!(r"\small caf\'e $\bullet$ {LIST}")).into(), "builtin"),
        (article("", &format!(r"{{{LIST}\par}} b\\[2pt]c")).into(), "builtin"),
        (article("", &format!(r"{{{LIST} }} b")).into(), by_kernel),
        (article("", &format!(r"$x^2$ {LIST}")).into(), by_kernel),
        (article("", &format!(r"\parskip=0pt plus 1fil {LIST}")).into(), by_kernel),
        (article("", r"a\par\vspace{535pt minus 20pt}g").into(), by_kernel),
        (article(r"\usepackage{hyperref}", LIST).into(), "texlive"),
        (article(r"\usepackage{mathptmx}", LIST).into(), "texlive"),
        (article(r"\makeatletter\def\@item[#1]{}", LIST).into(), "texlive"),
        (article(r"\renewcommand{\label}{}", LIST).into(), "texlive"),
        (article(r"\usepackage[latin1]{inputenc}", "é").into(), "texlive"),
        (b"caf\xe9 au lait".into(), "texlive"),
    ];
    for (source, wanted) in sources {
        let command = &mut listlens(Path::new("."), "explain --json -");
        assert_eq!(chosen(command, &source), wanted, "{}", String::from_utf8_lossy(&source));
    }
}

#[test]
fn a_package_of_the_users_hides_the_standard_one() {
    let Some(_) = texlive() else { return };
    let source = article(r"\usepackage{enumerate}", "Text");
    let folder = folder_of(&[("main.tex", &source), ("Enumerate.sty", r"\AtBeginDocument{Own}")]);
    assert_eq!(letters(&run(folder.path(), "glyphs main.tex", "").output), "OwnText");
    if std::env::var_os("LISTLENS_TEXLIVE").is_none() {
        let home = folder_of(&[("tex/latex/enumerate.sty", r"\AtBeginDocument{Home}")]);
        let ended = finish(listlens(home.path(), "glyphs -").env("TEXMFHOME", home.path()), source.as_bytes());
        // A tree in TEXMFAUXTREES comes before the user's.
        let asked = std::process::Command::new("kpsewhich").arg("enumerate.sty").env("TEXMFHOME", home.path()).output();
        let is_found = asked.unwrap().stdout.starts_with(home.path().as_os_str().as_encoded_bytes());
        assert_eq!(letters(&ended.output), if is_found { "HomeText" } else { "Text" });
    }
}

#[test]
fn check_and_explain_name_the_latex_and_its_date() {
    let Some(texlive) = texlive() else { return };
    let here = Path::new(".");
    let credit = format!("Set by TeX Live's LaTeX {}.\n", texlive.date().unwrap());
    assert_eq!(run(here, "check --latex texlive -", LIST).output, credit);
    assert!(run(here, "explain --latex texlive -", LIST).output.ends_with(&credit));
    assert_eq!(run(here, "check --latex auto -", LIST).output, "Set by the built-in LaTeX 2026-06-01.\n");
}

#[test]
fn both_latexs_take_the_date_from_source_date_epoch() {
    let Some(_) = texlive() else { return };
    for call in ["glyphs --latex builtin -", "glyphs --latex texlive -"] {
        assert_eq!(letters(&run(Path::new("."), call, &article("", r"\today")).output), "January1,2026");
    }
}

#[test]
fn without_texlive_the_built_in_does_what_it_can() {
    let source = article(r"\usepackage{multicol}", LIST);
    let run = |call| finish(listlens(Path::new("."), call).env("LISTLENS_TEXLIVE", ""), source.as_bytes());
    let (automatic, demanded) = (run("glyphs -"), run("glyphs --latex texlive -"));
    assert!(automatic.status == Some(0) && letters(&automatic.output).ends_with('a'));
    assert!(demanded.status == Some(2) && demanded.errors.contains("there is no TeX Live"));
    assert!(run("glyphs --latex lualatex -").errors.contains("not one of auto, builtin, texlive"));
}
