//! Finds files in the installed TeX Live.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;

/// Every file in the font trees, by name: asking `kpsewhich` for each would take minutes.
pub struct TexLive(HashMap<String, PathBuf>);

impl TexLive {
    pub fn find() -> Result<Self> {
        let mut files = HashMap::new();
        for landmark in ["cmr10.tfm", "ec-lmr10.tfm"] {
            let found = Command::new("kpsewhich")
                .arg(landmark)
                .output()
                .map_err(|error| format!("TeX Live's kpsewhich is needed: {error}"))?;
            let path = PathBuf::from(String::from_utf8(found.stdout)?.trim());
            let tree = path.ancestors().find(|folder| folder.ends_with("fonts"));
            collect(tree.ok_or_else(|| format!("{landmark} is not installed"))?, &mut files)?;
        }
        Ok(Self(files))
    }

    pub fn read(&self, name: &str) -> Result<Vec<u8>> {
        Ok(fs::read(self.0.get(name).ok_or_else(|| format!("{name} is not installed"))?)?)
    }

    /// The lines of a text file, without comments.
    pub fn lines(&self, name: &str, comment: char) -> Result<Vec<String>> {
        let bytes = self.read(name)?;
        let text = String::from_utf8_lossy(&bytes);
        Ok(text.lines().filter_map(|line| line.split(comment).next()).map(str::to_owned).collect())
    }
}

fn collect(folder: &Path, files: &mut HashMap<String, PathBuf>) -> Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            collect(&entry.path(), files)?;
        } else {
            files.insert(entry.file_name().to_string_lossy().into_owned(), entry.path());
        }
    }
    Ok(())
}
