//! Beginning and ending a paragraph (§1070, §1091-1096).

use std::cell::RefCell;

use super::boxes::Migrants;
use super::nest::{Mode, nesting};
use super::params::{Dimen, Int, Skip, Toks};
use super::problems::ProblemKind;
use super::table::Shape;
use super::{Engine, Run};
use crate::direction::OpenSegments;
use crate::hyphenate::Rules;
use crate::linebreak::{self, Extensions, Line, Params};
use crate::math::noad::{Atom, Class, Field};
use crate::node::{BoxNode, BoxRole, INFINITE_PENALTY, Node, SharedBox};
use crate::units::Scaled;

impl Engine {
    /// §1091.
    pub(super) fn begin_paragraph(&mut self, is_indented: bool) -> Run {
        self.nest.list.prev_graf = 0;
        if self.nest.mode() == Mode::Vertical || !self.nest.list.nodes.is_empty() {
            self.nest.append(Node::glue(self.table.skip(Skip::ParSkip)));
        }
        self.open_paragraph(0);
        self.nest.list.paragraph = self.observe(|observer, engine| observer.paragraph_begun(engine));
        if is_indented {
            self.append_indent();
        }
        self.input.push(&self.table.tokens(Toks::EveryPar));
        self.build_page_if_outermost()
    }

    pub(super) fn open_paragraph(&mut self, number: u32) {
        self.nest.push(Mode::Horizontal);
        let (language, list) = (self.hyphenation_of(self.language()), &mut self.nest.list);
        (list.first_language, list.language, list.paragraph) = (language, language.number, number);
    }

    /// In a paragraph or a display of the main vertical list.
    pub(super) fn build_page_if_outermost(&mut self) -> Run {
        if self.nest.depth() == 1 { self.build_page() } else { Ok(()) }
    }

    /// §1093.
    pub(super) fn append_indent(&mut self) {
        let indent = self.table.get(Dimen::ParIndent.into());
        let content = BoxNode { width: indent.width(), role: BoxRole::Indent(indent.cause), ..BoxNode::default() };
        if self.nest.mode().is_math() {
            self.nest.append(Atom::new(Class::Ord, Field::Box(SharedBox::new(content))));
        } else {
            self.nest.list.space_factor = 1000;
            self.nest.append(content);
        }
    }

    /// §1094.
    pub(super) fn par(&mut self) -> Run {
        if self.nest.mode().is_vertical() {
            self.reset_paragraph_shape();
        }
        self.end_paragraph()?;
        if self.nest.mode() == Mode::Vertical { self.build_page() } else { Ok(()) }
    }

    /// Does nothing outside a paragraph (§1096).
    pub(super) fn end_paragraph(&mut self) -> Run {
        if self.nest.mode() == Mode::Horizontal {
            self.break_paragraph(false)?;
            self.nest.list.segments = OpenSegments::default();
            self.reset_paragraph_shape();
        }
        Ok(())
    }

    /// §1070.
    pub(super) fn reset_paragraph_shape(&mut self) {
        for (parameter, usual) in [(Int::Looseness, 0), (Int::HangAfter, 1)] {
            if self.table.int(parameter) != usual {
                self.table.set_int(parameter, usual);
            }
        }
        if !self.table.dimen(Dimen::HangIndent).is_zero() {
            self.table.set_dimen(Dimen::HangIndent, Scaled::ZERO);
        }
        for shape in [Shape::Paragraph, Shape::InterLine] {
            if !self.table.shape(shape).is_empty() {
                self.table.set_shape(shape, Vec::new(), false);
            }
        }
    }

    pub(super) fn paragraph_shape(&self) -> Vec<(Scaled, Scaled)> {
        let lines = self.table.shape(Shape::Paragraph).as_chunks().0.iter();
        lines.map(|&[indent, length]| (Scaled(indent), Scaled(length))).collect()
    }

    /// Puts the lines in the list around the paragraph, and returns the last one's index there (§815).
    pub(super) fn break_paragraph(&mut self, is_before_display: bool) -> Run<Option<usize>> {
        let number = self.nest.list.paragraph;
        self.observe(|observer, engine| observer.paragraph_ending(engine, number));
        let paragraph = self.nest.pop();
        let mut list = paragraph.nodes;
        if list.is_empty() {
            return Ok(None);
        }
        list.pop_if(|last| last.as_glue().is_some());
        list.extend([Node::penalty(INFINITE_PENALTY), Node::glue(self.table.skip(Skip::ParFillSkip))]);
        self.spend(40 + 4 * list.len())?;
        let segments = RefCell::new(std::mem::take(&mut self.nest.list.segments));
        let (lines, effort) = self.break_into_lines(list, paragraph.first_language, is_before_display, &segments);
        self.nest.list.segments = segments.into_inner();
        self.spend(effort.lines_weighed)?;
        if effort.met_infinite_shrink {
            self.error("Infinite glue shrinkage found in a paragraph", "\\hss works only inside a box.")?;
        }
        if effort.was_cut_short {
            let message = "This paragraph has too many ways to break for all to be tried".into();
            self.report(ProblemKind::Unsupported, self.input.position(), message, String::new());
        }
        let (count, mut last) = (lines.len(), None);
        for (index, Line { mut content, before, migrants, penalty_after }) in lines.into_iter().enumerate() {
            content.role = BoxRole::Line(number);
            self.nest.last_badness = content.badness;
            self.mark_if_overfull(&mut content);
            // Otherwise each box that the line comes to lie in would look through it again.
            content.nesting = 1 + nesting(&content.list);
            self.force_line_size(&mut content, index == 0, index + 1 == count);
            let trailing = migrants.len() + 1;
            self.stack_with_migrants(content, Migrants { before, after: migrants });
            last = Some(self.nest.list.nodes.len() - trailing);
            if penalty_after != 0 {
                self.nest.append(Node::penalty(penalty_after));
            }
        }
        self.nest.list.prev_graf = self.nest.list.prev_graf.saturating_add(count as i32);
        Ok(last)
    }

    fn force_line_size(&self, line: &mut BoxNode, is_first: bool, is_last: bool) {
        let given = |it| Some(self.table.dimen(it)).filter(|&size| size != self.table.dimen(Dimen::PdfIgnoredDimen));
        let height = given(Dimen::PdfFirstLineHeight).filter(|_| is_first).or(given(Dimen::PdfEachLineHeight));
        let depth = given(Dimen::PdfLastLineDepth).filter(|_| is_last).or(given(Dimen::PdfEachLineDepth));
        (line.height, line.depth) = (height.unwrap_or(line.height), depth.unwrap_or(line.depth));
    }

    fn break_into_lines(
        &self,
        list: Vec<Node>,
        language: super::nest::Language,
        is_before_display: bool,
        segments: &RefCell<OpenSegments>,
    ) -> (Vec<Line>, linebreak::Effort) {
        let (table, codes) = (&self.table, self.lowercase_codes());
        let (int, dimen) = (|it| table.int(it), |it| table.dimen(it));
        let params = Params {
            pretolerance: int(Int::Pretolerance),
            tolerance: int(Int::Tolerance),
            emergency_stretch: dimen(Dimen::EmergencyStretch),
            looseness: int(Int::Looseness),
            line_penalty: int(Int::LinePenalty),
            hyphen_penalty: int(Int::HyphenPenalty),
            ex_hyphen_penalty: int(Int::ExHyphenPenalty),
            adj_demerits: int(Int::AdjDemerits),
            double_hyphen_demerits: int(Int::DoubleHyphenDemerits),
            final_hyphen_demerits: int(Int::FinalHyphenDemerits),
            inter_line_penalty: int(Int::InterLinePenalty),
            club_penalty: int(Int::ClubPenalty),
            widow_penalty: int(if is_before_display { Int::DisplayWidowPenalty } else { Int::WidowPenalty }),
            broken_penalty: int(Int::BrokenPenalty),
            hsize: dimen(Dimen::Hsize),
            hang_indent: dimen(Dimen::HangIndent),
            hang_after: int(Int::HangAfter),
            par_shape: &self.paragraph_shape(),
            prev_graf: self.nest.list.prev_graf,
            left_skip: table.skip(Skip::LeftSkip),
            right_skip: table.skip(Skip::RightSkip),
            hyphenation: Rules {
                language: language.number,
                left_min: language.left_min.into(),
                right_min: language.right_min.into(),
                capitalized: int(Int::UcHyph) > 0,
                dictionary: &self.fonts.languages.with_codes(&codes),
            },
        };
        let extensions = Extensions {
            protrude_chars: int(Int::PdfProtrudeChars),
            adjust_spacing: int(Int::PdfAdjustSpacing),
            last_line_fit: int(Int::LastLineFit),
            inter_line_penalties: table.shape(Shape::InterLine),
            club_penalties: table.shape(Shape::Club),
            widow_penalties: table.shape(if is_before_display { Shape::DisplayWidow } else { Shape::Widow }),
            segments: (int(Int::TeXXeTState) > 0).then_some(segments),
        };
        linebreak::break_extended(list, &params, &extensions, self.fonts.all())
    }
}
