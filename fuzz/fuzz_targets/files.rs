//! Any bytes as one of the files that a page needs. The first byte says which: see `KINDS`.
#![no_main]

mod whole_tex;

use std::rc::Rc;

use listlens_tex::host::FileKind::{self, Encoding, Map, Tex, Tfm, Type1, VirtualFont};

/// `Tex` is a picture.
const KINDS: [FileKind; 6] = [Tfm, VirtualFont, Map, Encoding, Type1, Tex];

thread_local! {
    static SOUND: [Rc<[u8]>; 3] = ["cmr10.tfm", "8r.enc", "cmr10.pfb"].map(whole_tex::installed);
}

const TEXT: &str = r"\font\f=own at 13pt\f\hyphenchar\f=45 \hyphenation{of-fi-ce}\textfont2\f\textfont3\f A office AV \accent19e \char200 \char0 fl-- \end";
const PICTURE: &str = r"\pdfximage{picture.png}\pdfrefximage\pdflastximage\end";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&first, bytes)) = bytes.split_first() else { return };
    let (chosen, bytes) = (KINDS[usize::from(first) % KINDS.len()], Rc::<[u8]>::from(bytes));
    whole_tex::set_and_draw(if chosen == Tex { PICTURE } else { TEXT }, move |name, kind| match kind {
        _ if kind == chosen && (kind != VirtualFont || name.starts_with("own")) => Some(bytes.clone()),
        Tfm => Some(SOUND.with(|sound| sound[0].clone())),
        Encoding => Some(SOUND.with(|sound| sound[1].clone())),
        Type1 => Some(SOUND.with(|sound| sound[2].clone())),
        Map => Some(b"own CMR10 <8r.enc <cmr10.pfb"[..].into()),
        _ => None,
    });
});
