//! Types letters into a project and previews each, for a profiler: `replay MAIN FILE OFFSET PAGE COUNT`.
//!
//! `FILE` is the one that is typed in, as a path from the main file's folder. `PAGE` counts from 1.

use std::path::Path;
use std::time::Instant;

use listlens::choice::layout_of_outcome;
use listlens::scene::{Depth, build};
use listlens::{Options, Project, TexLive, explain};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let [_, main, file, offset, page, count] = &arguments[..] else {
        return eprintln!("usage: replay MAIN FILE OFFSET PAGE COUNT");
    };
    let [offset, page, count] = [offset, page, count].map(|text| text.parse::<usize>().expect("a number"));
    let (main, options) = (Path::new(main), Options::default());
    let (folder, name) = (main.parent().expect("a folder"), main.file_name().expect("a name").to_string_lossy());
    let read = |name: &str| std::fs::read_to_string(folder.join(name)).expect("a readable UTF-8 file");
    let mut project = Project::from_text(&name, &read(&name)).with_root(folder, folder).expect("a readable folder");
    if *file != name {
        project = project.with_text_file(file, &read(file));
    }
    let texlive = TexLive::installed().expect("a TeX Live");
    layout_of_outcome(texlive.typeset(&project, &options), &project, &options, &texlive, Depth::Settled);
    let mut text = read(file);
    let times = (0..count).map(|turn| {
        if turn % 8 == 0 {
            text = read(file);
        }
        text.insert(offset, char::from(b'a' + (turn % 26) as u8));
        let start = Instant::now();
        let edited = if *file == name { project.with_text(&text) } else { project.clone().with_text_file(file, &text) };
        let outcome = texlive.preview(&edited, &options, page - 1..page);
        let layout = layout_of_outcome(outcome, &edited, &options, &texlive, Depth::Pages(page));
        std::hint::black_box((build::sheets(&layout), layout.fonts(), layout.diagnostics()));
        std::hint::black_box((layout.scene(page - 1), layout.text(page - 1), explain::sliders(&layout, None)));
        drop(layout);
        start.elapsed()
    });
    let mut times: Vec<_> = times.collect();
    times.sort();
    println!("median {:?}", times[count / 2]);
}
