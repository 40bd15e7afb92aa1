//! The expected lengths are pdfTeX's, from boxes set in the same fonts.

use super::library::{BUILT_IN, LIBRARY, Library};
use super::pack::checksum;
use super::*;
use crate::units::Scaled;

const TEN: Scaled = Scaled(10 << 16);

fn built_in(name: &str) -> &'static [u8] {
    BUILT_IN.iter().find(|pack| pack.0 == name).unwrap().1
}

fn start_like_wasm() {
    LIBRARY.set(Library::new(&[]));
}

#[test]
fn scales_as_tex_does() {
    let font = load("cmr10", Scaled::centi_pt(1095)).unwrap();
    let g = [font.width(b'g'), font.height(b'g'), font.depth(b'g')];
    assert_eq!(g, [Scaled(358810), Scaled(308974), Scaled(139537)]);
    assert_eq!(font.lig_kern(b'A', b'V'), Some(LigKern::Kern(Scaled(996694 - 2 * 538215))));
    assert_eq!([font.param(2), font.param(6), font.param(8)].map(|p| p.0), [239206, 717621, 0]);
    assert_eq!(font.design_size(), TEN);
    assert!(font.has(127) && !font.has(128));
}

#[test]
fn huge_sizes_lose_the_same_bits_as_in_tex() {
    let font = load("cmti10", Scaled(21845333)).unwrap();
    assert_eq!(font.width(b'f'), Scaled(6699207));
    assert_eq!(font.italic(b'f'), Scaled(11329206 - 6699207));
    assert_eq!(font.param(1), Scaled(16384));
    let kern = Scaled(25728809 - 16238269 - 11165332);
    assert_eq!(font.lig_kern(b'Y', b'o'), Some(LigKern::Kern(kern)));
}

#[test]
fn follows_programs_that_start_far_away() {
    let font = load("ec-lmr10", TEN).unwrap();
    assert_eq!(font.lig_kern(b'T', b'o'), Some(LigKern::Kern(Scaled(746367 - 473301 - 327680))));
}

#[test]
fn knows_ligatures_and_their_text() {
    let font = fallback(TEN);
    assert_eq!(font.lig_kern(b'f', b'i'), Some(LigKern::Ligature { code: 12, op: 0 }));
    assert_eq!(font.lig_kern(b'f', b'x'), None);
    assert_eq!([12, b'a', b'{', 200].map(|code| font.text(code)), ["fi", "a", "–", ""]);
    assert_eq!(load("tcrm1000", TEN).unwrap().text(136), "•");
    assert_eq!(load("cmex10", TEN).unwrap().text(88), "∑");
}

#[test]
fn knows_larger_and_extensible_delimiters() {
    let font = load("cmex10", TEN).unwrap();
    assert_eq!(font.next_larger(0), Some(16));
    let brace = Extensible { top: Some(56), middle: Some(60), bottom: Some(58), repeat: 62 };
    assert_eq!(font.extensible(56), Some(brace));
}

#[test]
fn every_font_draws_its_letters() {
    let sizes = ["5", "7", "10", "12", "0800", "1000", "3583"];
    for stem in BUILT_IN.iter().filter_map(|pack| pack.0.strip_prefix("metrics-")) {
        let fonts: Vec<_> = sizes.iter().flat_map(|size| load(&format!("{stem}{size}"), TEN)).collect();
        assert!(!fonts.is_empty(), "{stem}");
        for font in fonts {
            assert!(font.outline(b'1').unwrap().starts_with('M'), "{font:?}");
        }
    }
}

#[test]
fn names_the_packs_that_it_lacks() {
    start_like_wasm();
    assert_eq!(load("nonesuch10", TEN), Err(LoadError::Unknown));
    assert_eq!(load("cmti10", TEN), Err(LoadError::NotLoaded("metrics-cmti".into())));
    assert_eq!(fallback(TEN).outline(b'a'), None);
    assert!(load("tcrm1000", TEN).unwrap().outline(136).is_some());
    let missing = take_missing();
    assert_eq!(missing, ["metrics-cmti", "serif-10"]);
    for name in missing {
        install_pack(built_in(&name)).unwrap();
    }
    assert!(load("cmti10", TEN).is_ok() && fallback(TEN).outline(b'a').is_some());
    assert_eq!(load("cmti11", TEN), Err(LoadError::Unknown));
    assert!(take_missing().is_empty());
}

fn is_exact(typeset: &listlens_record::typeset::Typeset) -> bool {
    typeset.missing_packs.is_empty() && typeset.diagnostics.is_empty()
}

#[test]
fn a_list_in_roman_and_bold_needs_only_the_core_metrics() {
    start_like_wasm();
    let source = format!(r"\textbf{{Bold}} text{}{}", r"\begin{itemize}\item a".repeat(4), r"\end{itemize}".repeat(4));
    assert!(is_exact(&crate::typeset(&source, &Default::default(), Default::default())));
    assert!(take_missing().is_empty());
}

#[test]
fn fetching_what_a_document_lacks_makes_it_exact() {
    let source = r"\usepackage[T1]{fontenc} \emph{Café \emph{in} \textsf{\large town}} \textbackslash \texttt{€}";
    let lay_out = || crate::typeset(source, &Default::default(), Default::default());
    let native = lay_out();
    assert!(is_exact(&native));
    start_like_wasm();
    let mut layout = lay_out();
    assert!(!is_exact(&layout) && layout.diagnostics.is_empty());
    // A stand-in can hide one level of wishes: whether \emph turns upright depends on the font around it.
    for _ in 0..2 {
        take_missing().iter().for_each(|name| install_pack(built_in(name)).unwrap());
        layout = lay_out();
    }
    assert!(is_exact(&layout));
    assert_eq!(layout.fonts, native.fonts);
}

#[test]
fn rejects_what_is_not_a_whole_pack() {
    let pack = built_in("serif-10");
    assert_eq!(install_pack(b"<!doctype html>"), Err(PackError::NotAPack));
    assert_eq!(install_pack(b"LLFP\x02"), Err(PackError::UnsupportedVersion));
    assert_eq!(install_pack(&pack[..pack.len() - 1]), Err(PackError::Damaged));
}

#[test]
fn survives_damage_that_passes_the_checksum() {
    let mut seed = 1_u32;
    let mut random = || {
        seed = seed.wrapping_mul(1664525).wrapping_add(1013904223);
        seed as usize >> 8
    };
    let mut fonts_read = 0;
    for _ in 0..100 {
        start_like_wasm();
        for name in ["metrics-cmbxti", "serif-bold-italic-10"] {
            let mut bytes = built_in(name).to_vec();
            for _ in 0..bytes.len() / 100 {
                let place = 9 + random() % (bytes.len() - 9);
                bytes[place] = random() as u8;
            }
            let sum = checksum(&bytes[9..]);
            bytes[5..9].copy_from_slice(&sum.to_be_bytes());
            let _ = install_pack(&bytes);
        }
        let Ok(font) = load("cmbxti10", Scaled(random() as i32)) else { continue };
        fonts_read += 1;
        for code in (0..=255).step_by(5) {
            let _ = (font.lig_kern(code, b'a'), font.extensible(code), font.outline(code));
        }
    }
    assert!(fonts_read > 10);
}
