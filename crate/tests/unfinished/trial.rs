//! The test documents, and a way to try many inputs.

use std::panic::catch_unwind;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

use listlens::Options;
use listlens::scene::layout_within;

use crate::exercise;

/// Enough for any short document, and few enough that an endless loop costs little.
const STEPS: usize = 150_000;
/// About as many inputs as a sample has.
const MOST_INPUTS: usize = 3000;

/// All but the benchmark's long one, the shortest first.
pub fn documents() -> Vec<String> {
    fn find(path: &Path, found: &mut Vec<String>) {
        if path.is_dir() {
            fs::read_dir(path).unwrap().for_each(|entry| find(&entry.unwrap().path(), found));
        } else if path.extension().is_some_and(|extension| extension == "tex") && !path.ends_with("hundred-pages.tex") {
            found.push(listlens::source::decode(&fs::read(path).unwrap()).unwrap());
        }
    }
    let mut found = Vec::new();
    find(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/documents"), &mut found);
    found.sort_by(|left, right| (left.len(), left).cmp(&(right.len(), right)));
    found
}

/// Minutes of work, which the usual run samples.
fn is_exhaustive() -> bool {
    std::env::var_os("LISTLENS_EXHAUSTIVE").is_some()
}

/// Sets, draws and explains `count` inputs, or a sample of them. Now and then sliders are set and exported.
pub fn try_all(count: usize, input: impl Fn(usize) -> String + Sync) {
    assert!(count > 0);
    let next = AtomicUsize::new(0);
    let stride = if is_exhaustive() || count < MOST_INPUTS { 1 } else { (count / MOST_INPUTS) | 1 };
    let work = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(stride, Ordering::Relaxed));
        for index in indices.take_while(|&index| index < count) {
            let source = input(index);
            let outcome = catch_unwind(|| try_one(&source, index / stride % 50 == 49));
            assert!(outcome.is_ok(), "input {index} fails:\n{source}");
        }
    };
    thread::scope(|scope| {
        (0..thread::available_parallelism().map_or(1, usize::from)).for_each(|_| _ = scope.spawn(work))
    });
}

fn try_one(source: &str, has_sliders: bool) {
    let settings = if has_sliders { &["topsep=3pt", "2:leftmargin=1em"][..] } else { &[] };
    let settings = settings.iter().map(|setting| setting.parse().unwrap()).collect();
    let layout = layout_within(source, &Options { settings, ..Options::default() }, STEPS);
    exercise::draw_and_explain(&layout);
    if has_sliders {
        exercise::export_and_solve(&layout);
    }
}
