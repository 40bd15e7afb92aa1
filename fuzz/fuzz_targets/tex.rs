//! Any bytes as a source for the whole TeX, through to its drawing.
#![no_main]

mod whole_tex;

use std::rc::Rc;

use listlens_tex::host::FileKind;

thread_local! {
    static METRICS: [Rc<[u8]>; 3] = ["cmr10.tfm", "cmsy10.tfm", "cmex10.tfm"].map(whole_tex::installed);
}

const LINE: &str = r"\font\r=r \font\s=s \font\x=x \textfont0\r\scriptfont0\r\textfont2\s\scriptfont2\s\scriptscriptfont2\s\textfont3\x\scriptfont3\x\scriptscriptfont3\x\r\input source \end";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let source = Rc::<[u8]>::from(bytes);
    whole_tex::set_and_draw(LINE, move |name, kind| match kind {
        FileKind::Tex => Some(source.clone()),
        FileKind::Tfm => Some(METRICS.with(|all| all[usize::from(name == "s") + 2 * usize::from(name == "x")].clone())),
        _ => None,
    });
});
