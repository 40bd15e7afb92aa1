//! PNG files, chunk by chunk.

use listlens_tex::host::PictureSize;

use crate::bytes::Bytes;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
const METRES_PER_INCH: f64 = 0.0254;

struct Chunk<'a> {
    kind: &'a [u8],
    data: &'a [u8],
}

fn chunks(file: &[u8]) -> impl Iterator<Item = Chunk<'_>> {
    let mut bytes = Bytes(file.strip_prefix(SIGNATURE).unwrap_or_default());
    std::iter::from_fn(move || {
        let length = bytes.unsigned(4)? as usize;
        let chunk = Chunk { kind: bytes.take(4)?, data: bytes.take(length)? };
        bytes.take(4).map(|_checksum| chunk)
    })
}

pub fn measure(file: &[u8]) -> Option<PictureSize> {
    let mut header = Bytes(chunks(file).next().filter(|chunk| chunk.kind == b"IHDR")?.data);
    let (pixels, depth) = ([header.unsigned(4)?, header.unsigned(4)?], header.byte()?);
    let before_pixels = chunks(file).position(|chunk| chunk.kind == b"IDAT")?;
    let density = chunks(file).take(before_pixels).find(|chunk| chunk.kind == b"pHYs");
    super::raster_size(pixels, density.and_then(|chunk| resolution(chunk.data)).unwrap_or_default(), depth)
}

fn resolution(density: &[u8]) -> Option<[u32; 2]> {
    let mut bytes = Bytes(density);
    let (per_unit, is_per_metre) = ([bytes.unsigned(4)?, bytes.unsigned(4)?], bytes.byte()? == 1);
    is_per_metre.then(|| per_unit.map(|count| (f64::from(count) * METRES_PER_INCH).round() as u32))
}

pub fn bare(file: &[u8]) -> Vec<u8> {
    join(chunks(file).filter(|chunk| matches!(chunk.kind, b"IHDR" | b"PLTE" | b"tRNS" | b"IDAT" | b"IEND")))
}

/// A square of `0xRRGGBB`, row by row.
pub fn encode(side: usize, colors: &[u32]) -> Vec<u8> {
    const EIGHT_BIT_RGB: [u8; 5] = [8, 2, 0, 0, 0];
    let mut rows = Vec::new();
    for row in colors.chunks(side) {
        rows.push(0);
        row.iter().for_each(|color| rows.extend(&color.to_be_bytes()[1..]));
    }
    let header = [&(side as u32).to_be_bytes().repeat(2)[..], &EIGHT_BIT_RGB].concat();
    let pixels = miniz_oxide::deflate::compress_to_vec_zlib(&rows, 3);
    let parts: [(&[u8], &[u8]); 3] = [(b"IHDR", &header), (b"IDAT", &pixels), (b"IEND", &[])];
    join(parts.into_iter().map(|(kind, data)| Chunk { kind, data }))
}

fn join<'a>(chunks: impl Iterator<Item = Chunk<'a>>) -> Vec<u8> {
    let mut file = SIGNATURE.to_vec();
    for Chunk { kind, data } in chunks {
        file.extend((data.len() as u32).to_be_bytes());
        let start = file.len();
        file.extend(kind);
        file.extend(data);
        file.extend(crc32fast::hash(&file[start..]).to_be_bytes());
    }
    file
}
