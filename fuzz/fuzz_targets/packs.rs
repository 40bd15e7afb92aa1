//! Any bytes as TeX Live's index and, after a form feed, as each of its packs.
#![no_main]

use listlens_tex::host::FileKind;
use listlens_texlive::Tree;
use listlens_texlive::packs::{Packed, Shelf};

struct Parts([Vec<u8>; 2]);

impl Shelf for Parts {
    fn fetch(&self, pack: &str, _: &str) -> Option<Vec<u8>> {
        Some(miniz_oxide::deflate::compress_to_vec_zlib(&self.0[usize::from(pack != "index")], 0))
    }

    fn reject(&self, _: &str, _: &str) {}
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (index, pack) = bytes.split_at(bytes.iter().position(|&byte| byte == 12).unwrap_or(0));
    let parts = Parts([index.into(), pack.get(1..).unwrap_or_default().into()]);
    let Some(tree) = Packed::open(Box::new(parts), "index", "format", "") else { return };
    tree.format();
    for kind in [FileKind::Tex, FileKind::Tfm, FileKind::Map] {
        tree.read(&["a".into(), "b/a.tfm".into()], kind);
    }
});
