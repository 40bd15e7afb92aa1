//! The opening and closing of lists. The engine's tag, which groups restore, is the innermost list's number.

use listlens_record::settings::ListLength;
use listlens_record::source::Span;
use listlens_record::trace::Why;
use listlens_record::typeset::ListRecord;
use listlens_tex::cause::{CauseId, Traced};
use listlens_tex::engine::{Assignment, Engine, Mode, Operation, Token};

use super::calls::Call;
use super::vocabulary::text_of;
use super::{Watcher, written};

#[derive(Clone, Default)]
pub struct List {
    pub record: ListRecord,
    /// The number of its latest item, or before the first, of the one around it.
    pub item: u32,
    /// `\@trivlist` has not read its lengths yet.
    pub is_opening: bool,
    pub follows_run_in: bool,
    /// The latest key that left a length to be worked out, such as `leftmargin=*`.
    computing: Option<Token>,
}

impl List {
    pub fn computing_key(&self, engine: &Engine, length: &str) -> Option<Token> {
        let key = self.computing?;
        let text = written::text(engine, written::key(engine, key.at));
        (text.starts_with(length.as_bytes()) || !text.ends_with(b"*") && !text.ends_with(b"!")).then_some(key)
    }
}

impl Watcher {
    pub(super) fn length(&self, engine: &Engine, length: ListLength) -> Traced {
        engine.value(self.known.register(length))
    }

    pub(super) fn list(&self, engine: &Engine) -> Option<&List> {
        self.lists.get((engine.tag() as usize).checked_sub(1)?)
    }

    pub(super) fn list_mut(&mut self, engine: &Engine) -> Option<&mut List> {
        self.lists.get_mut((engine.tag() as usize).checked_sub(1)?)
    }

    pub(super) fn list_depth(&self, engine: &Engine) -> u8 {
        engine.value_named(self.known.names.list_depth).width().0.clamp(0, 255) as u8
    }

    pub(super) fn is_opening(&self, engine: &Engine) -> bool {
        self.list(engine).is_some_and(|list| list.is_opening)
    }

    pub(super) fn open_list(&mut self, engine: &mut Engine, here: u32, is_trivlist: bool) {
        let (environment, begin) = self.environment_at(engine, here);
        let parent_item = self.list(engine).map_or(0, |list| list.item);
        let level = self.list_depth(engine).saturating_add(u8::from(!is_trivlist));
        let record = ListRecord { environment, begin, is_trivlist, parent_item, level, ..ListRecord::default() };
        self.lists.push(List { record, item: parent_item, is_opening: true, ..List::default() });
        engine.set_tag(self.lists.len() as u32);
    }

    /// The name that the user gave it, and where.
    fn environment_at(&self, engine: &Engine, here: u32) -> (String, Span) {
        let begun = self.calls.begin.filter(|&(span, reach)| span.start == here || (span.start..reach).contains(&here));
        let Some((span, _)) = begun else { return (String::new(), written::token(engine, here)) };
        let name = written::text(engine, span).strip_prefix(br"\begin").map(|rest| String::from_utf8_lossy(rest));
        let name = name.as_deref().and_then(|name| name.trim_start().strip_prefix('{')?.strip_suffix('}'));
        (
            name.map_or_else(
                || text_of(engine.macro_text(self.known.names.environment).unwrap_or_default()),
                str::to_owned,
            ),
            span,
        )
    }

    /// A copy of `\list` under another name shows itself by going one level deeper.
    pub(super) fn begin_level(&mut self, engine: &mut Engine, call: &Call, level: u8) {
        let outer = self.list(engine).map_or(0, |list| list.record.level);
        if !self.is_opening(engine) && level == self.list_depth(engine) && level == outer.saturating_add(1) {
            self.open_list(engine, call.here, false);
        }
    }

    pub(super) fn begin_spaces(&mut self, engine: &mut Engine, call: &Call) {
        // A wrapper may come back here under the same name.
        if self.calls.innermost(engine).is_some_and(|outer| outer.role == call.role) {
            return;
        }
        if !self.is_opening(engine) {
            self.open_list(engine, call.here, true);
        }
        let (level, follows_run_in) = (self.list_depth(engine), engine.is_true(self.known.names.has_run_in));
        let Some(list) = self.list_mut(engine) else { return };
        (list.is_opening, list.follows_run_in) = (false, follows_run_in);
        // A minipage that a list begins around its own items counts the levels anew.
        if level > 0 {
            list.record.level = level;
        }
        list.record.begins_paragraph = engine.mode().is_vertical() && !follows_run_in;
        list.record.is_in_one_line = engine.mode().is_horizontal() && engine.mode() != Mode::Horizontal;
        self.note_lengths(engine);
        self.note_margins(engine);
    }

    fn note_lengths(&mut self, engine: &Engine) {
        let mut lengths = ListLength::ALL.map(|length| self.length(engine, length));
        let Some(list) = self.list_mut(engine) else { return };
        if list.record.is_trivlist {
            // `\trivlist` clears these afterwards.
            for length in [ListLength::Leftmargin, ListLength::Labelwidth, ListLength::Itemindent] {
                lengths[length as usize] = Traced::ZERO;
            }
        }
        list.record.lengths = lengths;
    }

    /// The cause for `\@topsepadd`: `\topsep`, and `\partopsep` or the reason for leaving it out.
    pub(super) fn space_around_list(&mut self, engine: &Engine, assignment: &Assignment) -> CauseId {
        if assignment.operation == Operation::Set {
            // A hook may have changed them since `\@trivlist` was called.
            self.note_lengths(engine);
        }
        let mut term = self.history.carried(assignment.operand);
        if assignment.operation == Operation::Set && !engine.mode().is_vertical() {
            let follows_run_in = self.list(engine).is_some_and(|list| list.follows_run_in);
            let why = if follows_run_in { Why::AfterRunIn } else { Why::NoBlankLineBefore };
            let skipped = self.void_at_begin(engine, self.length(engine, ListLength::Partopsep).cause, why);
            term = self.history.sum(term, skipped);
        }
        // The paragraph space belongs to the text around the list.
        let is_outer =
            assignment.operation == Operation::Advance && term == self.length(engine, ListLength::Parskip).cause;
        if is_outer && engine.is_true(self.known.names.in_label) {
            return assignment.old.cause;
        }
        let cause = if is_outer { term } else { self.history.in_list(term, engine.tag()) };
        self.passed_on(&Assignment { operand: Traced { glue: assignment.operand.glue, cause }.into(), ..*assignment })
    }

    pub(super) fn note_margins(&mut self, engine: &Engine) {
        let names = self.known.names;
        let [left, width] = [names.total_left_margin, names.line_width].map(|name| engine.value_named(name).width());
        if let Some(List { record, .. }) = self.list_mut(engine) {
            (record.total_left_margin, record.line_width) = (left, width);
        }
    }

    pub(super) fn void_at_begin(&mut self, engine: &Engine, term: CauseId, why: Why) -> CauseId {
        let at = self.list(engine).map_or(engine.here(), |list| list.record.begin.start);
        self.history.void(term, why, at)
    }

    fn skip_space_around(&mut self, engine: &Engine, why: Why) {
        let skipped = self.void_at_begin(engine, engine.value_named(self.known.names.space_below).cause, why);
        self.note(engine, skipped);
    }

    pub(super) fn note_shared_line(&mut self, engine: &Engine, call: &Call) {
        let is_wrapped = self.calls.innermost(engine).is_some_and(|outer| outer.role == call.role);
        if engine.is_true(self.known.names.list_shares_line) && !is_wrapped {
            self.skip_space_around(engine, Why::SharesLine);
        }
    }

    pub(super) fn skip_under_heading(&mut self, engine: &Engine) {
        self.skip_space_around(engine, Why::AfterHeading);
    }

    pub(super) fn close_list(&mut self, engine: &Engine, call: &Call) {
        let end = Some(self.calls.end).filter(|end| (end.start..=end.end).contains(&call.here));
        let end = end.unwrap_or_else(|| written::token(engine, call.here));
        self.list_mut(engine).into_iter().for_each(|list| list.record.end = end);
    }

    pub(super) fn note_key(&mut self, engine: &Engine, call: &Call) {
        let Some(&key) = call.argument.iter().find(|token| token.code as u8 != b' ') else { return };
        let text = written::text(engine, written::key(engine, key.at));
        let is_computing = matches!(text, [.., b'=' | b' ', b'*' | b'!']) || text.starts_with(b"left=");
        if let Some(list) = self.list_mut(engine).filter(|_| is_computing) {
            list.computing = Some(key);
        }
    }

    /// The list has been opened by now.
    pub(super) fn note_template(&mut self, engine: &Engine, call: &Call) {
        let mut depth = 0;
        let is_counter = |token: &&Token| {
            depth += i32::from(token.is_left_brace()) - i32::from(token.is_right_brace());
            depth == 0 && !token.is_name() && b"AaIi1".contains(&(token.code as u8))
        };
        let counters = call.argument.iter().filter(is_counter).count() as u32;
        if let Some(List { record, .. }) = self.list_mut(engine).filter(|list| list.record.template.is_none()) {
            (record.template, record.template_counters) = (written::option(engine, record.begin.start), counters);
        }
    }
}
