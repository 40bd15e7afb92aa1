//! The expected hyphens are those of pdfLaTeX's `\showhyphens`.

use listlens_tex::hyphenate::{Rules, hyphenate};

use super::English;
use crate::tex::node::{FontId, Node};
use crate::tex::words::{WordOptions, append_word};
use crate::units::{Glue, Scaled};

fn hyphenated(word: &str, exceptions: &English) -> Vec<Node> {
    let fonts = [crate::fonts::fallback(Scaled::pt(10))];
    let letters: Vec<_> = word.bytes().zip(0..).collect();
    let options = WordOptions { in_paragraph: true, left_boundary: true, right_boundary: true };
    let mut list = vec![Node::glue(Glue::ZERO)];
    append_word(&mut list, FontId(0), &fonts[0], &letters, options);
    hyphenate(
        list,
        &Rules { left_min: 2, right_min: 3, capitalized: true, language: 0, dictionary: exceptions },
        &fonts,
    )
}

/// Spells a list as if every break were taken.
fn spell(list: &[Node]) -> String {
    let spell_node = |node: &Node| match node {
        Node::Char(glyph) => char::from(glyph.code).to_string(),
        Node::Ligature(ligature) => String::from_utf8_lossy(&ligature.original[..ligature.length.into()]).into(),
        Node::Discretionary(choice) => spell(&choice.pre_break) + &spell(&choice.post_break),
        _ => String::new(),
    };
    list.iter().map(spell_node).collect()
}

#[test]
fn words_break_where_pdflatex_breaks_them() {
    let shown = "dif-fi-cult ef-fi-ciency af-flu-ent shelf-ful of-fload waf-fling as-so-ciate ta-ble Hy-phen-ation \
                 (con-cate-na-tion), su-per-cal-ifrag-ilis-tic-ex-pi-ali-do-cious rep-re-sen-ta-tion avowedly";
    for expected in shown.split(' ') {
        assert_eq!(spell(&hyphenated(&expected.replace('-', ""), &English::default())), expected);
    }
}

#[test]
fn a_word_with_a_hyphen_gets_no_more() {
    assert_eq!(spell(&hyphenated("considerably-established", &English::default())), "considerably-established");
}

#[test]
fn an_exception_replaces_the_patterns() {
    let mut exceptions = English::default();
    exceptions.add_exception("Hyp-he-natio-n");
    assert_eq!(spell(&hyphenated("hyphenation", &exceptions)), "hyp-he-nation");
}

#[test]
fn a_break_inside_a_ligature_sets_both_parts_anew() {
    let list = hyphenated("offload", &English::default());
    let Node::Discretionary(choice) = &list[2] else { panic!("no discretionary in {list:?}") };
    let codes = |list: &[Node]| list.iter().filter_map(Node::as_char).map(|glyph| glyph.code).collect::<Vec<_>>();
    assert_eq!(codes(&choice.pre_break), b"f-");
    assert_eq!(codes(&choice.post_break), [0o15]);
    assert_eq!(codes(&choice.no_break), [0o17]);
}
