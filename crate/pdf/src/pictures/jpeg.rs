//! JPEG files, segment by segment.

use listlens_tex::host::PictureSize;

use crate::bytes::Bytes;

const START: &[u8] = b"\xff\xd8";
const JFIF: u8 = 0xe0;
const EXIF: u8 = 0xe1;
const PROFILE: u8 = 0xe2;
const SCAN: u8 = 0xda;
const CENTIMETRES_PER_INCH: f64 = 2.54;

struct Segment<'a> {
    marker: u8,
    data: &'a [u8],
    /// With the marker and the length.
    whole: &'a [u8],
}

/// Those before the pixels.
fn segments(file: &[u8]) -> impl Iterator<Item = Segment<'_>> {
    let mut bytes = Bytes(file.strip_prefix(START).unwrap_or_default());
    std::iter::from_fn(move || {
        let start = bytes.0;
        let &[0xff, marker] = bytes.take(2)? else { return None };
        let length = if matches!(marker, 0x01 | 0xd0..=0xd9) { 0 } else { bytes.unsigned(2)?.checked_sub(2)? };
        let data = bytes.take(length as usize)?;
        Some(Segment { marker, data, whole: &start[..start.len() - bytes.0.len()] })
    })
    .take_while(|segment| segment.marker != SCAN)
}

pub fn measure(file: &[u8]) -> Option<PictureSize> {
    // pdfTeX looks for a resolution in the first segment alone.
    let resolution = match segments(file).next()? {
        Segment { marker: JFIF, data, .. } => data.strip_prefix(b"JFIF\0").and_then(jfif_resolution),
        Segment { marker: EXIF, data, .. } => data.strip_prefix(b"Exif\0").and_then(exif_resolution),
        _ => None,
    };
    let mut frame = Bytes(segments(file).find(|segment| matches!(segment.marker, 0xc0..=0xc3))?.data);
    let (depth, height, width) = (frame.byte()?, frame.unsigned(2)?, frame.unsigned(2)?);
    super::raster_size([width, height], resolution.unwrap_or_default(), depth)
}

fn jfif_resolution(data: &[u8]) -> Option<[u32; 2]> {
    let mut bytes = Bytes(data.get(2..)?);
    let unit = match bytes.byte()? {
        1 => 1.0,
        2 => CENTIMETRES_PER_INCH,
        _ => return None,
    };
    let [x, y] = [bytes.unsigned(2)?, bytes.unsigned(2)?].map(|count| (f64::from(count) * unit) as u32);
    Some(if x == 0 || y == 0 { [x.max(y); 2] } else { [x, y] })
}

/// pdfTeX drops the fraction of each ratio before it converts the unit, and again after.
fn exif_resolution(data: &[u8]) -> Option<[u32; 2]> {
    const X_RESOLUTION: u32 = 282;
    const Y_RESOLUTION: u32 = 283;
    const UNIT: u32 = 296;
    let tiff = &data[data.iter().position(|&byte| byte != 0)?..];
    let is_big_endian = tiff.starts_with(b"MM\0*");
    if !is_big_endian && !tiff.starts_with(b"II*\0") {
        return None;
    }
    let number = |at: u32, count: u8| {
        let number = Bytes(tiff.get(at as usize..)?).unsigned(count)?;
        Some(if is_big_endian { number } else { number.swap_bytes() >> (32 - 8 * count) })
    };
    let ratio = |at: u32| number(at, 4)?.checked_div(number(at + 4, 4)?);
    let (directory, mut per_unit, mut unit) = (number(4, 4)?, [72; 2], 1.0);
    for field in (0..number(directory, 2)?).map(|index| directory + 2 + 12 * index) {
        match number(field, 2) {
            Some(tag @ (X_RESOLUTION | Y_RESOLUTION)) => {
                let count = &mut per_unit[usize::from(tag == Y_RESOLUTION)];
                *count = number(field + 8, 4).and_then(ratio).unwrap_or(*count);
            }
            Some(UNIT) if number(field + 8, 2) == Some(3) => unit = CENTIMETRES_PER_INCH,
            _ => {}
        }
    }
    Some(per_unit.map(|count| (f64::from(count) * unit) as u32))
}

pub fn bare(file: &[u8]) -> Vec<u8> {
    let (mut kept, mut read) = (START.to_vec(), START.len());
    for segment in segments(file) {
        read += segment.whole.len();
        if !matches!(segment.marker, EXIF | PROFILE) {
            kept.extend(segment.whole);
        }
    }
    kept.extend(file.get(read..).unwrap_or_default());
    kept
}
