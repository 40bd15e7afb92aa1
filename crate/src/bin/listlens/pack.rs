//! `listlens pack DIR`.

use std::path::Path;
use std::rc::Rc;

use listlens::{Latex, Options, Project, TexLive, layout_project};
use listlens_texlive::Installed;
use listlens_texlive::packs::{self, Outcome};

use crate::latex::{NO_TEXLIVE, reporter};

/// Returns what was done, in a line.
pub fn pack(folder: &Path) -> Result<String, String> {
    let tree = Rc::new(Installed::find().ok_or(NO_TEXLIVE)?);
    let texlive = TexLive::new(tree.clone()).on_progress(reporter(true));
    let format = texlive.format_bytes().map_err(|cause| format!("this TeX Live's LaTeX does not start: {cause}"))?;
    let date = texlive.date().unwrap_or_default();
    let outcome = packs::write(tree, &format, &date, folder, &draw);
    Ok(match outcome.map_err(|error| format!("cannot pack TeX Live into {}: {error}", folder.display()))? {
        Outcome::Unchanged => format!("The packs of LaTeX {date} are up to date.\n"),
        Outcome::Written { files, packs, bytes } => {
            format!("Packed LaTeX {date}: {files} files in {packs} packs, {} MB.\n", bytes.div_ceil(1_000_000))
        }
    })
}

fn draw(texlive: &TexLive, source: &str) {
    layout_project(&Project::from_text("main.tex", source), &Options::default(), Latex::TexLive(texlive))
        .svg(None, false);
}
