//! The files that a change touches: their diff, and writing them in place.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fs, process};

use listlens::explain::edit::{resave, unified_diff};
use listlens::{Layout, explain};

use crate::call::Job;
use crate::latex;

pub struct ChangedFile {
    pub path: PathBuf,
    pub is_main: bool,
    saved: Vec<u8>,
    new: Vec<u8>,
}

/// `main` is the main file as it was saved, and `main_text` what it is to hold.
pub fn changed(job: &Job, main: &[u8], main_text: &str, before: &Layout, after: &Layout) -> Vec<ChangedFile> {
    let path = if job.file == "-" { latex::main_name(job).into() } else { job.file.clone().into() };
    let mut files = vec![ChangedFile { path, is_main: true, saved: main.into(), new: resave(main, main_text) }];
    let mut names: Vec<&str> = explain::edits_towards(before, after).iter().filter_map(|edit| edit.file).collect();
    names.dedup();
    files.extend(names.into_iter().filter_map(|name| {
        let [saved, new] =
            [before, after].map(|layout| explain::project_file(layout, name).map(|file| file.bytes.to_vec()));
        Some(ChangedFile { path: latex::path_of(job, name), is_main: false, saved: saved?, new: new? })
    }));
    files.retain(|file| file.saved != file.new);
    files
}

impl ChangedFile {
    /// In the file's own bytes, so that `patch` can apply it. UTF-16, which that cannot, is shown in UTF-8.
    pub fn diff(&self) -> Vec<u8> {
        let name = self.path.to_string_lossy();
        if self.saved.contains(&0) {
            let [old, new] = [&self.saved, &self.new].map(|it| listlens::source::decode(it).unwrap_or_default());
            return unified_diff(&name, &old, &new).into();
        }
        let widen = |bytes: &[u8]| String::from_iter(bytes.iter().copied().map(char::from));
        unified_diff(&widen(name.as_bytes()), &widen(&self.saved), &widen(&self.new))
            .chars()
            .map(|it| it as u8)
            .collect()
    }
}

/// No file is replaced until all are ready, and none is ever seen half written.
pub fn write(files: &[ChangedFile]) -> Result<(), String> {
    let mut drafts: Vec<(PathBuf, PathBuf)> = Vec::new();
    let failed = |path: &Path, error: io::Error| format!("cannot write {}: {error}", path.display());
    let prepared =
        files.iter().try_for_each(|file| prepare(file, &mut drafts).map_err(|error| failed(&file.path, error)));
    let result = prepared.and_then(|()| {
        drafts.iter().try_for_each(|(draft, path)| fs::rename(draft, path).map_err(|error| failed(path, error)))
    });
    if result.is_err() {
        drafts.iter().for_each(|(draft, _)| drop(fs::remove_file(draft)));
    }
    result
}

fn prepare(file: &ChangedFile, drafts: &mut Vec<(PathBuf, PathBuf)>) -> io::Result<()> {
    // A link stays a link.
    let path = file.path.canonicalize()?;
    let permissions = path.metadata()?.permissions();
    if permissions.readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    if fs::read(&path)? != file.saved {
        return Err(io::Error::other("it has changed meanwhile"));
    }
    let draft = path.with_file_name(format!(".listlens-{}-{}", process::id(), drafts.len()));
    let mut output = fs::File::create_new(&draft)?;
    drafts.push((draft, path));
    output.write_all(&file.new)?;
    output.set_permissions(permissions)?;
    output.sync_all()
}
