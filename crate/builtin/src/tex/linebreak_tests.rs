//! The expected figures are those of pdfLaTeX's `\showbox`.

use listlens_tex::hyphenate::Rules;

use super::hyphenate::English;
use super::linebreak::*;
use crate::tex::node::{FontId, Node};
use crate::tex::words::{WordOptions, append_word};
use crate::trace::Traced;
use crate::units::{Glue, Scaled};

const TEXT: &str = "It is difficult to find an efficient arrangement of these affluent words, since a well-known \
                    algorithm considers every feasible breakpoint of the whole paragraph simultaneously.";

fn lines(adjust: impl FnOnce(&mut Params)) -> Vec<Line> {
    break_copies(1, adjust).0
}

fn break_copies(copies: usize, adjust: impl FnOnce(&mut Params)) -> (Vec<Line>, Effort) {
    let fonts = [crate::fonts::fallback(Scaled::pt(10))];
    let font = &fonts[0];
    let options = WordOptions { in_paragraph: true, left_boundary: true, right_boundary: true };
    let mut list = Vec::new();
    for word in std::iter::repeat_n(TEXT.split(' '), copies).flatten() {
        append_word(&mut list, FontId(0), font, &word.bytes().zip(0..).collect::<Vec<_>>(), options);
        let factor = if word.ends_with(',') { 1250 } else { 1000 };
        list.push(Node::glue(Glue::new(
            font.param(2),
            font.param(3).scale(factor, 1000),
            font.param(4).scale(1000, factor),
        )));
    }
    list.pop();
    list.extend([Node::penalty(10_000), Node::glue(Glue::FIL)]);
    let mut params = Params {
        pretolerance: 100,
        tolerance: 200,
        emergency_stretch: Scaled::ZERO,
        looseness: 0,
        line_penalty: 10,
        hyphen_penalty: 50,
        ex_hyphen_penalty: 50,
        adj_demerits: 10_000,
        double_hyphen_demerits: 10_000,
        final_hyphen_demerits: 5000,
        inter_line_penalty: 0,
        club_penalty: 150,
        widow_penalty: 150,
        broken_penalty: 100,
        hsize: Scaled::pt(130),
        hang_indent: Scaled::ZERO,
        hang_after: 1,
        par_shape: &[],
        prev_graf: 0,
        left_skip: Traced::ZERO,
        right_skip: Traced::ZERO,
        hyphenation: Rules {
            language: 0,
            left_min: 2,
            right_min: 3,
            capitalized: true,
            dictionary: &English::default(),
        },
    };
    adjust(&mut params);
    break_paragraph(list, &params, &fonts)
}

/// Each line's glue ratio and the penalty after it.
fn summary(lines: &[Line]) -> String {
    let describe = |line: &Line| {
        format!("{} {}", Scaled((line.content.glue_set.ratio * 65536.0).round() as i32).decimal(), line.penalty_after)
    };
    lines.iter().map(describe).collect::<Vec<_>>().join(", ")
}

#[test]
fn a_narrow_paragraph_is_hyphenated_and_overfull() {
    let lines = lines(|_| {});
    assert_eq!(summary(&lines), "1.0222 250, -0.15004 100, -1.0 0, -0.22507 100, 0.48747 150, 15.6664 0");
    assert_eq!(lines[2].content.overfull.to_string(), "6.75018pt");
}

#[test]
fn looseness_and_hanging_indentation() {
    let lines = lines(|params| {
        (params.looseness, params.tolerance, params.hang_indent, params.hang_after) = (1, 9999, Scaled::pt(20), -2);
    });
    let expected = "1.15999 150, 2.06662 0, 1.07057 0, 0.55826 100, 1.12775 0, -0.27505 250, 86.61101 0";
    assert_eq!(summary(&lines), expected);
    assert_eq!([lines[1].content.shift, lines[2].content.shift], [Scaled::pt(20), Scaled::ZERO]);
}

#[test]
fn effort_grows_in_proportion_to_the_text() {
    let [short, long] = [100, 400].map(|copies| break_copies(copies, |params| params.hsize = Scaled::pt(345)).1);
    assert!(!long.was_cut_short);
    assert!(long.lines_weighed < short.lines_weighed * 5, "{short:?}, {long:?}");
}

#[test]
fn a_search_that_would_be_quadratic_is_cut_short() {
    let (lines, effort) =
        break_copies(400, |params| (params.hsize, params.pretolerance) = (Scaled::pt(16_000), 10_000));
    assert!(effort.was_cut_short && effort.lines_weighed < 6_000_000, "{effort:?}");
    assert!(lines.iter().all(|line| line.content.overfull.is_zero()));
}
