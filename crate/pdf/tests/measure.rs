//! Holds `measure` to what the installed pdfTeX makes of the same files.

use std::io::Write;
use std::process::Command;

use listlens_pdf::measure;
use listlens_tex::host::PageBox;

const BOXES: [(PageBox, &str); 5] = [
    (PageBox::Media, "mediabox"),
    (PageBox::Crop, "cropbox"),
    (PageBox::Bleed, "bleedbox"),
    (PageBox::Trim, "trimbox"),
    (PageBox::Art, "artbox"),
];

fn chunk(kind: &[u8], data: &[u8]) -> Vec<u8> {
    let body = [kind, data].concat();
    [&(data.len() as u32).to_be_bytes()[..], &body, &crc32fast::hash(&body).to_be_bytes()].concat()
}

/// `density` is pixels to the unit each way, and the unit.
fn png(density: Option<(u32, u32, u8)>, is_late: bool) -> Vec<u8> {
    let physical =
        |(x, y, unit): (u32, u32, u8)| chunk(b"pHYs", &[&x.to_be_bytes()[..], &y.to_be_bytes(), &[unit]].concat());
    let mut rest = [density.map(physical).unwrap_or_default(), chunk(b"IDAT", &[])];
    rest.rotate_left(is_late.into());
    [b"\x89PNG\r\n\x1a\n".to_vec(), chunk(b"IHDR", &[0, 0, 1, 7, 0, 0, 0, 99, 4, 0, 0, 0, 0]), rest.concat()].concat()
}

fn jpeg(segments: &[&[u8]]) -> Vec<u8> {
    [b"\xff\xd8", &segments.concat()[..], b"\xff\xc2\0\x0b\x08\0\x63\x01\x07\x01\x01\x11\0"].concat()
}

fn jfif(unit: u8, x: u8, y: u8) -> Vec<u8> {
    [&b"\xff\xe0\0\x10JFIF\0\x01\x01"[..], &[unit, 0, x, 0, y, 0, 0]].concat()
}

/// The two resolutions are ratios with one denominator.
fn exif(is_big_endian: bool, unit: u32, [x, y, denominator]: [u32; 3]) -> Vec<u8> {
    let field = |tag, kind, value: [(u32, usize); 2]| [(tag, 2), (kind, 2), (1, 4), value[0], value[1]];
    let numbers = [
        &[(42, 2), (8, 4), (3, 2)][..],
        &field(282, 5, [(50, 4), (0, 0)]),
        &field(283, 5, [(58, 4), (0, 0)]),
        &field(296, 3, [(unit, 2), (0, 2)]),
        &[0, x, denominator, y, denominator].map(|number| (number, 4)),
    ];
    let mut segment = [&b"\xff\xe1\0\x4aExif\0\0"[..], if is_big_endian { b"MM" } else { b"II" }].concat();
    for (number, length) in numbers.concat() {
        let (big, little) = (number.to_be_bytes(), number.to_le_bytes());
        segment.extend(if is_big_endian { &big[4 - length..] } else { &little[..length] });
    }
    segment
}

/// Three pages, which inherit, override and overstep their boxes. It has no cross-reference table.
const PDF: &str = "%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Count 3/Kids[3 0 R 4 0 R]/MediaBox 8 0 R/Rotate -90>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/ArtBox[300.7 200.3 20.1 -99]/Contents 7 0 R>> endobj
4 0 obj <</Type/Pages/Count 2/Parent 2 0 R/Kids[5 0 R 6 0 R]/CropBox[30.33 40.44 1000 500.55]>> endobj
5 0 obj <</Type/Page/Parent 4 0 R/Rotate 180/TrimBox[50 60 70.001 80.002]>> endobj
6 0 obj <</Type/Page/Parent 4 0 R/Rotate 0/MediaBox[0 0 100 100]/BleedBox[1 2 3 4]>> endobj
7 0 obj <</Length 14>> stream
( 8 0 obj [ (
endstream endobj
8 0 obj [-10.5 7.25 595.276 841.89] endobj
trailer <</Root 1 0 R/Size 9>>
%%EOF
";

fn rasters() -> Vec<Vec<u8>> {
    vec![
        png(None, false),
        png(Some((3780, 11811, 1)), false),
        png(Some((2815, 2814, 1)), false),
        png(Some((3780, 3780, 0)), false),
        png(Some((3780, 3780, 1)), true),
        jpeg(&[]),
        jpeg(&[&jfif(0, 1, 2)]),
        jpeg(&[&jfif(1, 96, 150)]),
        jpeg(&[&jfif(1, 0, 150)]),
        jpeg(&[&jfif(2, 37, 118)]),
        jpeg(&[&exif(true, 2, [2999, 1805, 10])]),
        jpeg(&[&exif(false, 3, [1189, 377, 10])]),
        jpeg(&[&exif(false, 2, [300, 300, 0])]),
        jpeg(&[&jfif(0, 1, 1), &exif(true, 2, [300, 300, 1])]),
        jpeg(&[&exif(true, 2, [300, 300, 1]), &jfif(1, 96, 96)]),
    ]
}

/// The log and the PDF.
fn run_pdftex(picture: &[u8], code: &str) -> Option<(String, Vec<u8>)> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("picture.file"), picture).unwrap();
    let job = format!(r"\catcode`{{=1 \catcode`}}=2 \pdfoutput=1 \pdfimageresolution=50 {code}\end");
    let call = ["-ini", "-interaction=nonstopmode", "-jobname=job", &job];
    let Ok(output) = Command::new("pdftex").args(call).current_dir(&folder).output() else {
        let _ = writeln!(std::io::stderr(), "left out: {} (needs pdflatex)", std::thread::current().name()?);
        return None;
    };
    let pdf = std::fs::read(folder.path().join("job.pdf")).unwrap_or_default();
    Some((String::from_utf8_lossy(&output.stdout).into(), pdf))
}

fn check(picture: &[u8], page: u32, (page_box, keyword): (PageBox, &str)) {
    let report = r"\number\wd0,\number\ht0,\the\pdflastximagepages,\the\pdflastximagecolordepth";
    let code = format!(
        r"\pdfximage page {page} {keyword} {{picture.file}} \setbox0\hbox{{\pdfrefximage\pdflastximage}}
          \immediate\write16{{={report}}}"
    );
    let Some((log, _)) = run_pdftex(picture, &code.replace('\n', "")) else { return };
    let size = measure(picture, page, page_box).unwrap();
    let mut lengths = [0, 1].map(|axis| match size.pixels {
        Some(pixels) => {
            let resolution = if size.resolution.contains(&0) { 50 } else { size.resolution[axis] };
            (f64::from(pixels[axis]) * 72.27 * 65536.0 / f64::from(resolution)).round() as i32
        }
        None => (size.bounds[axis + 2] - size.bounds[axis]).0,
    });
    lengths.rotate_left(usize::from(size.rotation % 180 == 90));
    let ours = format!("={},{},{},{}", lengths[0], lengths[1], size.pages, size.color_depth);
    assert_eq!(log.lines().find(|line| line.starts_with('=')), Some(&*ours), "{size:?}, {keyword}\n{log}");
}

#[test]
fn resolutions_are_read_as_pdftex_reads_them() {
    rasters().iter().for_each(|picture| check(picture, 1, BOXES[1]));
}

#[test]
fn pages_have_the_boxes_that_pdftex_finds() {
    (1..=3).for_each(|page| BOXES.into_iter().for_each(|page_box| check(PDF.as_bytes(), page, page_box)));
    assert!([0, 4].iter().all(|&page| measure(PDF.as_bytes(), page, PageBox::Crop).is_none()));
}

#[test]
fn pages_are_found_in_compressed_object_streams() {
    let code = r"\pdfminorversion=5 \pdfobjcompresslevel=2 \pdfcompresslevel=9 \pdfpageheight=77.7pt
        \pdfpagewidth=100pt \shipout\hbox{} \pdfpagewidth=333.3pt \shipout\hbox{}";
    let Some((_, pdf)) = run_pdftex(&[], &code.replace('\n', "")) else { return };
    assert!(!String::from_utf8_lossy(&pdf).contains("MediaBox"));
    check(&pdf, 2, BOXES[1]);
}

#[test]
fn a_tree_of_pages_that_holds_itself_is_read_once() {
    let looped = PDF.replace("[5 0 R 6 0 R]", "[5 0 R 2 0 R 4 0 R 5 0 R]");
    assert_eq!(measure(looped.as_bytes(), 1, PageBox::Crop).map(|size| size.pages), Some(2));
}

#[test]
fn no_cut_and_no_changed_byte_makes_it_panic() {
    let (mut measured, mut refused) = (0, 0);
    for file in rasters().into_iter().chain([PDF.into()]) {
        for at in 0..file.len() {
            let changed = [0, b'9', b'[', 0xff].map(|byte| [&file[..at], &[byte], &file[at + 1..]].concat());
            for damaged in changed.iter().map(Vec::as_slice).chain([&file[..at]]) {
                *if measure(damaged, 1, PageBox::Art).is_some() { &mut measured } else { &mut refused } += 1;
            }
        }
    }
    assert!(measured > 1000 && refused > 1000, "{measured} measured and {refused} refused");
}
