//! Starting paragraphs, and turning them into lines of a vertical list.

use std::rc::Rc;

use listlens_tex::hyphenate::Rules;

use super::definitions::PAR;
use super::groups::GroupKind;
use super::line_cache::Breaking;
use super::linebreak::Params;
use super::list::Mode;
use super::node::{BoxNode, BoxRole, INFINITE_PENALTY, Node};
use super::token::Tokens;
use super::{Engine, ParagraphRecord, param};
use crate::units::Scaled;

/// `\parshape`: the indentation and length of each line.
#[derive(Default)]
pub struct ParShape(pub Vec<(Scaled, Scaled)>);

impl Engine {
    /// Starts a paragraph, and returns `\everypar` for the caller to run.
    pub(super) fn begin_paragraph(&mut self, indented: bool) -> Tokens {
        self.list.prev_graf = 0;
        if self.mode() == Mode::Vertical || !self.list.nodes.is_empty() {
            self.append(Node::glue(self.length(param::PAR_SKIP)));
            (self.hooks.after_par_skip)(self);
        }
        // Taken first, since the output routine may set paragraphs of its own.
        let skipped = std::mem::take(&mut self.skipped);
        self.build_page();
        self.push_list(Mode::Paragraph);
        self.list.nodes.reserve(256);
        self.list.paragraph = self.paragraphs.len() as u32;
        self.paragraphs.push(ParagraphRecord { span: self.here(), item: self.int(param::ITEM_INDEX) as u32, skipped });
        self.spend(100);
        if indented {
            self.append_indent();
        }
        self.tokens(param::EVERY_PAR)
    }

    fn append_indent(&mut self) {
        let indent = self.length(param::PAR_INDENT);
        self.append_box(BoxNode { width: indent.width(), role: BoxRole::Indent(indent.cause), ..BoxNode::default() });
    }

    /// `\indent` or `\noindent`.
    pub fn start_paragraph(&mut self, indented: bool) {
        if self.mode().is_vertical() {
            let every_par = self.begin_paragraph(indented);
            self.run(&every_par);
            // An `\everypar` that ends the paragraph must not leave characters to a vertical list.
            if self.mode().is_vertical() {
                self.begin_paragraph(false);
            }
        } else if indented {
            self.append_indent();
        }
    }

    #[inline]
    pub fn leave_vmode(&mut self) {
        if self.mode().is_vertical() {
            self.start_paragraph(true);
        }
    }

    /// Runs whatever `\par` means now.
    pub fn par(&mut self) {
        self.call(PAR);
    }

    /// Ends any paragraph for a vertical command, and says whether that command can go ahead.
    pub fn enter_vmode(&mut self) -> bool {
        if self.mode() == Mode::Paragraph {
            self.par();
            self.end_paragraph_if_open();
        }
        if !self.mode().is_vertical() {
            self.report_misplaced();
        }
        self.mode().is_vertical()
    }

    /// The primitive `\par`.
    pub fn end_paragraph(&mut self) {
        if self.mode().is_math() {
            let formula = self.group_kinds().rposition(|kind| matches!(kind, GroupKind::MathShift | GroupKind::Owned));
            match formula.filter(|&level| self.group_kinds().nth(level) == Some(GroupKind::MathShift)) {
                Some(level) => self.close_groups_above(level),
                None => self.report_misplaced(),
            }
        }
        if self.mode().is_vertical() {
            self.reset_paragraph_shape();
        }
        self.end_paragraph_if_open();
        self.build_page();
    }

    pub fn end_paragraph_if_open(&mut self) {
        if self.mode() == Mode::Paragraph {
            // An empty paragraph makes no line, so its notes belong to the gap above the next.
            if self.list.nodes.is_empty()
                && self.nest.last().is_some_and(|outer| outer.prev_graf == 0)
                && let Some(record) = self.paragraphs.get_mut(self.list.paragraph as usize)
            {
                let skipped = std::mem::take(&mut record.skipped);
                self.note(skipped);
            }
            self.break_into_lines(self.int(param::WIDOW_PENALTY));
            self.reset_paragraph_shape();
        }
    }

    pub fn reset_paragraph_shape(&mut self) {
        for (register, normal) in [(param::LOOSENESS, 0), (param::HANG_AFTER, 1)] {
            if self.int(register) != normal {
                self.set_int(register, normal);
            }
        }
        if !self.dimen(param::HANG_INDENT).is_zero() {
            self.set_length(param::HANG_INDENT, Scaled::ZERO);
        }
        if !self.par_shape().0.is_empty() {
            self.set_local(ParShape::default());
        }
    }

    pub fn par_shape(&self) -> Rc<ParShape> {
        self.local()
    }

    /// Leaves the paragraph and adds its lines to the enclosing list. Returns where in that list the last line is.
    pub fn break_into_lines(&mut self, widow_penalty: i32) -> Option<usize> {
        let mut paragraph = self.pop_list();
        let here = self.here();
        // What ends a paragraph is no part of it, but a heading's paragraph ends while its last letter is at hand.
        let end = if here.text(self.source()).starts_with(['\\', ' ', '\n']) { here.start } else { here.end };
        if let Some(record) = self.paragraphs.get_mut(paragraph.paragraph as usize) {
            record.span.end = record.span.end.max(end);
        }
        paragraph.nodes.last()?;
        paragraph.nodes.pop_if(|node| node.as_glue().is_some());
        paragraph.nodes.extend([Node::penalty(INFINITE_PENALTY), Node::glue(self.length(param::PAR_FILL_SKIP))]);
        self.english.lowercase = self.codes.lowercase;
        let shape = self.par_shape();
        let params = self.line_breaking_params(&shape, widow_penalty);
        let start = self.paragraphs.get(paragraph.paragraph as usize).map_or(0, |record| record.span.start);
        let role = BoxRole::Line(paragraph.paragraph);
        let breaking = Breaking { params, fonts: &self.fonts, english: &self.english, start, role };
        let (lines, effort) = (self.hooks.break_paragraph)(paragraph.nodes, &breaking);
        self.spend(effort.lines_weighed / 4);
        if effort.met_infinite_shrink {
            let hint = "\\hss works only inside a box. Use \\hfil here.";
            self.error("Infinite glue shrinkage found in a paragraph", hint);
        }
        if effort.was_cut_short {
            self.approximate(
                "This paragraph can be broken in too many ways to try all",
                "Its lines may end elsewhere in pdfLaTeX.",
            );
        }
        self.list.prev_graf = self.list.prev_graf.saturating_add(lines.len() as i32);
        let mut last_line = None;
        for mut line in lines {
            if let Some(mark) = self.mark_of_overfull(&line.content) {
                line.content.list.push(mark);
            }
            self.stack(line.content);
            last_line = Some(self.list.nodes.len() - 1);
            self.list.nodes.extend(line.migrants);
            if line.penalty_after != 0 {
                self.append(Node::penalty(line.penalty_after));
            }
        }
        last_line
    }

    fn line_breaking_params<'a>(&'a self, shape: &'a ParShape, widow_penalty: i32) -> Params<'a> {
        Params {
            pretolerance: self.int(param::PRETOLERANCE),
            tolerance: self.int(param::TOLERANCE),
            emergency_stretch: self.dimen(param::EMERGENCY_STRETCH),
            looseness: self.int(param::LOOSENESS),
            line_penalty: self.int(param::LINE_PENALTY),
            hyphen_penalty: self.int(param::HYPHEN_PENALTY),
            ex_hyphen_penalty: self.int(param::EX_HYPHEN_PENALTY),
            adj_demerits: self.int(param::ADJ_DEMERITS),
            double_hyphen_demerits: self.int(param::DOUBLE_HYPHEN_DEMERITS),
            final_hyphen_demerits: self.int(param::FINAL_HYPHEN_DEMERITS),
            inter_line_penalty: self.int(param::INTER_LINE_PENALTY),
            club_penalty: self.int(param::CLUB_PENALTY),
            widow_penalty,
            broken_penalty: self.int(param::BROKEN_PENALTY),
            hsize: self.dimen(param::HSIZE),
            hang_indent: self.dimen(param::HANG_INDENT),
            hang_after: self.int(param::HANG_AFTER),
            par_shape: &shape.0,
            prev_graf: self.list.prev_graf,
            left_skip: self.length(param::LEFT_SKIP),
            right_skip: self.length(param::RIGHT_SKIP),
            hyphenation: Rules {
                language: (self.int(param::LANGUAGE) != 0).into(),
                left_min: self.int(param::LEFT_HYPHEN_MIN),
                right_min: self.int(param::RIGHT_HYPHEN_MIN),
                capitalized: self.int(param::UC_HYPH) > 0,
                dictionary: &self.english,
            },
        }
    }
}
