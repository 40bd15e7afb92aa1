//! Pictures: how large pdfTeX takes them to be, and what of their files it passes on.

mod jpeg;
mod pdf;
mod png;

use listlens_tex::host::{PageBox, PictureSize};
pub use png::encode as encode_png;

/// What `\pdfximage` learns from a PNG, JPEG or PDF file. Like pdfTeX, it goes by the file's first bytes and not
/// by its name. `page` counts from 1. `None` if the file is damaged, of another kind, or has no such page.
pub fn measure(bytes: &[u8], page: u32, page_box: PageBox) -> Option<PictureSize> {
    match bytes {
        [0x89, ..] => png::measure(bytes),
        [0xff, ..] => jpeg::measure(bytes),
        [b'%', b'P', b'D', b'F', ..] => pdf::measure(bytes, page, page_box),
        _ => None,
    }
}

/// The media type, and the file without what pdfTeX ignores but a browser would obey: a camera's orientation,
/// gamma, colour profiles and animation.
pub fn bare(bytes: &[u8]) -> (&'static str, Vec<u8>) {
    if bytes.first() == Some(&0x89) { ("image/png", png::bare(bytes)) } else { ("image/jpeg", jpeg::bare(bytes)) }
}

fn raster_size(pixels: [u32; 2], resolution: [u32; 2], color_depth: u8) -> Option<PictureSize> {
    let is_sane = pixels.iter().all(|&count| count > 0 && i32::try_from(count).is_ok());
    let size = PictureSize { pixels: Some(pixels), resolution, pages: 1, ..PictureSize::default() };
    is_sane.then_some(PictureSize { color_depth: color_depth.into(), ..size })
}
