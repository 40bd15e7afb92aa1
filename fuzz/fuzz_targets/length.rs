//! What is typed into a slider's field. Whatever is accepted must be a length to the engine too.
#![no_main]

use listlens::source::tidy_length;
use listlens::{Options, Setting};

libfuzzer_sys::fuzz_target!(|typed: &str| {
    _ = typed.parse::<Setting>();
    _ = tidy_length(typed, false);
    let Ok(tidy) = tidy_length(typed, true) else { return };
    assert_eq!(tidy_length(&tidy, true).as_ref(), Ok(&tidy));
    let settings = vec![format!("topsep={tidy}").parse().unwrap()];
    let layout = listlens::layout(r"\begin{list}{}{}\item x\end{list}", &Options { settings, ..Options::default() });
    // Only the engine knows how large an em or a register is.
    assert!(layout.diagnostics().iter().all(|note| note.message == "Dimension too large"), "{tidy}");
    assert_eq!(layout.text(0), "x", "{tidy}");
});
