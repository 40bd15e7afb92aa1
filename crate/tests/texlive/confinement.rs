//! A document reads its root and TeX Live, writes nothing, and runs nothing.

use std::fs;

use crate::support::{article, folder_of, letters, run, texlive};

#[test]
fn no_way_of_naming_or_reading_a_file_leads_out_of_the_root() {
    let Some(_) = texlive() else { return };
    let folder = folder_of(&[("secret.tex", "SECRET"), ("project/sub/own.tex", "own")]);
    let root = folder.path().join("project");
    let absolute = folder.path().join("secret.tex").display().to_string();
    let mut names = vec!["../secret.tex", "../SECRET.tex", "sub/../../secret.tex", &absolute];
    #[cfg(unix)]
    for (link, target, name) in [("link.tex", "../secret.tex", "link.tex"), ("up", "..", "up/secret.tex")] {
        std::os::unix::fs::symlink(target, root.join(link)).unwrap();
        names.push(name);
    }
    let probe = r"\newread\file \def\probe#1{\openin\file=#1 \ifeof\file n\else y\fi \closein\file
        \InputIfFileExists{#1}{}{}\pdffilesize{#1}\pdffiledump length 2{#1}\pdfmdfivesum file{#1}}";
    let body: String = names.iter().map(|name| format!("\\probe{{{name}}}")).collect();
    fs::write(root.join("main.tex"), article(probe, &format!("{body}\\input{{sub/../sub/own}}"))).unwrap();

    let confined = run(&root, "glyphs main.tex", "");
    assert_eq!(letters(&confined.output), "n".repeat(names.len()) + "own");
    assert!(confined.errors.contains("approximate: ") && confined.errors.contains("outside the project's root"));
    let widened = run(&root, "glyphs --root .. main.tex", "");
    assert_eq!(letters(&widened.output).matches("ySECRET6").count(), names.len(), "{}", widened.errors);
}

#[test]
fn standard_input_has_a_root_only_if_given_one() {
    let Some(_) = texlive() else { return };
    let folder = folder_of(&[("beside.tex", "beside")]);
    let source = article("", r"\input{beside}");
    let alone = run(folder.path(), "glyphs -", &source);
    assert!(alone.status == Some(1) && alone.errors.contains("<stdin>:2:1: error: File `beside.tex' not found"));
    assert_eq!(letters(&alone.output), "");
    assert_eq!(letters(&run(folder.path(), "glyphs --root . -", &source).output), "beside");
    assert_eq!(run(folder.path(), "glyphs --root nowhere -", &source).status, Some(2));
}

#[test]
fn what_a_document_writes_stays_in_memory_and_no_program_runs() {
    let Some(_) = texlive() else { return };
    let body = r#"\newwrite\file \immediate\openout\file=made.tex \immediate\write\file{made}\immediate\closeout\file
        \input{made} \immediate\write18{touch ran} \openin1="|touch piped" \ifeof1 n\else y\fi\the\pdfshellescape"#;
    let folder = folder_of(&[("main.tex", &article("", body))]);
    assert_eq!(letters(&run(folder.path(), "glyphs main.tex", "").output), "maden0");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
