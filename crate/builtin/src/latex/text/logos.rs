//! The logos of TeX and LaTeX.

use super::{ems, exes};
use crate::latex::fonts;
use crate::tex::node::BoxNode;
use crate::tex::pack::Size;
use crate::tex::{Engine, param};
use crate::units::Scaled;

pub fn install(e: &mut Engine) {
    e.commands(&[("TeX", tex_logo), ("LaTeX", latex_logo), ("LaTeXe", latex_2e_logo)]);
}

fn tex_logo(e: &mut Engine) {
    e.add_char(b'T');
    e.kern(-e.em().times(Scaled::from_decimals(&[1, 6, 6, 7])));
    let letter = e.hbox(Size::NATURAL, |e| e.add_char(b'E'));
    e.append_box(BoxNode { shift: exes(e, 50), ..letter });
    e.kern(-e.em().scale(1, 8));
    e.add_char(b'X');
    e.end_word();
    e.list.space_factor = 1000;
}

fn latex_logo(e: &mut Engine) {
    e.add_char(b'L');
    e.kern(-ems(e, 36));
    let letter = e.hbox(Size::NATURAL, |e| {
        fonts::set_size(e, fonts::math_sizes(fonts::size(e))[1], Scaled::ZERO);
        e.add_char(b'A');
    });
    // The small A hangs from the height of the T.
    let (width, height) = (letter.width, e.font().height(b'T'));
    e.append_box(BoxNode { vertical: true, width, height, list: vec![letter.into()], ..BoxNode::default() });
    e.kern(-ems(e, 15));
    e.call("TeX");
}

fn latex_2e_logo(e: &mut Engine) {
    e.leave_vmode();
    super::constructed::append_hbox(e, Size::NATURAL, |e| {
        e.pass_length(param::MATH_SURROUND, Scaled::ZERO.into());
        if fonts::face(e).series.as_str().starts_with('b') {
            e.call("boldmath");
        }
        e.call("LaTeX");
        e.kern(ems(e, 15));
        e.add_char(b'2');
        e.run_tex(r"$_{\textstyle\varepsilon}$");
    });
}
