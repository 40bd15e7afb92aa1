//! Lays a file out again and again, for a profiler: `repeat FILE COUNT`.

use std::time::Instant;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let [_, file, count] = &arguments[..] else { return eprintln!("usage: repeat FILE COUNT") };
    let source = std::fs::read_to_string(file).expect("a readable UTF-8 file");
    let times = (0..count.parse().expect("a count")).map(|_: u32| {
        let start = Instant::now();
        let layout = listlens::layout(&source, &listlens::Options::default());
        std::hint::black_box((layout.scene(0), layout.text(0)));
        start.elapsed()
    });
    let times: Vec<_> = times.collect();
    println!("first {:?}, fastest {:?}", times.first(), times.iter().min());
}
