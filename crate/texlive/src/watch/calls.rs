//! Which watched macros are at work.
//!
//! TeX expands a macro while it is still looking for the end of the command before it. So a call counts from the
//! first command that follows its expansion, when the engine delivers its signal.

use std::collections::VecDeque;

use listlens_record::source::Span;
use listlens_tex::engine::{Engine, FIRST_FOREIGN, Token};

use super::Watcher;
use super::vocabulary::{Role, name_of, text_of};
use super::written;

/// Only a runaway has more under way.
const MOST_CALLS: usize = 1000;
/// Longer arguments are text, of which only the place matters.
const LONGEST_ARGUMENT: usize = 100;

#[derive(Clone)]
pub struct Call {
    number: u32,
    pub role: Role,
    pub name: Token,
    pub argument: Vec<Token>,
    /// Where the document was when it was called.
    pub here: u32,
    /// How many lists of nodes were open, and whether for the output routine.
    pub depth: usize,
    is_in_output: bool,
    /// Whether it has put any glue yet.
    pub has_placed: bool,
    /// Of an item: how many nodes were waiting among the labels, and its optional argument.
    pub waiting_labels: usize,
    pub label: Span,
    /// Of an item: the next paragraph is the line of an earlier item that has no text.
    pub follows_empty_item: bool,
}

#[derive(Clone, Default)]
pub struct Calls {
    count: u32,
    expected: VecDeque<Call>,
    running: Vec<Call>,
    /// The latest `\begin{…}`, and how far its arguments reach.
    pub begin: Option<(Span, u32)>,
    pub end: Span,
    pub item: Option<(Token, u32)>,
    /// The `\vspace` or such that is looking for its arguments.
    pub asking: Option<Token>,
    /// The latest heading's name, the source that it covers, and the macro that is given its spaces.
    pub heading: Option<(String, Span, Token)>,
    pub font_size: Option<Token>,
}

impl Calls {
    /// The innermost first. Those that the output routine has interrupted are left out.
    pub fn running(&self, engine: &Engine) -> impl Iterator<Item = &Call> {
        let is_in_output = engine.is_output_active();
        self.running.iter().rev().take_while(move |call| call.is_in_output == is_in_output)
    }

    pub fn innermost(&self, engine: &Engine) -> Option<&Call> {
        self.running(engine).next()
    }

    /// Makes `call` stand for the command that asked for its space.
    fn note_asker(&mut self, engine: &Engine, call: &mut Call) {
        if let Some(outer) =
            self.innermost(engine).filter(|outer| outer.role == call.role && !outer.argument.is_empty())
        {
            (call.name, call.argument) = (outer.name, outer.argument.clone());
        }
        call.name = self.asking.take().unwrap_or(call.name);
    }

    pub fn note_placing(&mut self) {
        self.running.last_mut().into_iter().for_each(|call| call.has_placed = true);
    }

    /// The item whose text begins with the paragraph at hand although its macro has not ended, as a wrapper's may.
    pub fn take_item_with_text(&mut self, engine: &Engine) -> Option<Call> {
        let is_its_own = |call: &Call| call.role == Role::Item && engine.list_depth() <= call.depth + 1;
        let index = self.running.iter().rposition(is_its_own).filter(|_| !engine.is_output_active())?;
        (!self.running[index].follows_empty_item).then(|| self.running.remove(index))
    }

    pub fn is_at_level(&self) -> bool {
        self.running.last().is_some_and(|call| matches!(call.role, Role::Level(_)))
    }
}

impl Watcher {
    pub(super) fn expect_call(&mut self, engine: &mut Engine, name: Token, arguments: &[Vec<Token>]) -> Option<u32> {
        let role = self.known.role(name)?;
        let argument = arguments.first().map_or(&[][..], |tokens| &tokens[..tokens.len().min(LONGEST_ARGUMENT)]);
        // Packages use this name for lists of words too.
        let is_namesake = role == Role::List && arguments.len() != 2;
        let is_full = self.calls.expected.len() + self.calls.running.len() >= MOST_CALLS;
        if self.note_command(engine, role, name, argument) || is_namesake || is_full {
            return None;
        }
        let number = self.calls.count.wrapping_add(2);
        self.calls.count = number;
        self.calls.expected.push_back(Call {
            number,
            role,
            name,
            argument: argument.to_vec(),
            here: engine.here(),
            depth: 0,
            is_in_output: false,
            has_placed: false,
            waiting_labels: 0,
            label: Span::NONE,
            follows_empty_item: false,
        });
        engine.send_signal(number);
        Some(number + 1)
    }

    /// Of some macros only the place matters. Says whether this is one.
    fn note_command(&mut self, engine: &Engine, role: Role, name: Token, argument: &[Token]) -> bool {
        let (calls, here) = (&mut self.calls, engine.here());
        match role {
            Role::DocumentClass => self.document.class_span = written::command(engine, name.at),
            Role::Begin => {
                let span = written::delimiter(engine, here);
                // An environment may begin others while it reads its arguments.
                let is_inner = calls.begin.is_some_and(|(begin, reach)| (begin.start..reach).contains(&here));
                if !is_inner || name.at == here {
                    calls.begin = Some((span, written::command(engine, here).end));
                }
            }
            Role::End => calls.end = written::delimiter(engine, here),
            Role::ItemCommand => calls.item = Some((name, here)),
            // `\smallskip` calls `\vspace`.
            Role::Asking if calls.asking.is_some() && self.authors.is_kernel(name.at) => {}
            Role::Asking => calls.asking = Some(name),
            Role::Heading => calls.heading = Some((name_of(engine, name).into(), written::command(engine, here), name)),
            Role::StartSection => calls.heading = Some((text_of(argument), written::command(engine, here), name)),
            Role::FontSize if self.authors.is_kernel(name.at) => {}
            Role::FontSize => calls.font_size = Some(name),
            Role::LastPage => self.pages.has_run_last_hook = true,
            _ => return false,
        }
        true
    }

    /// An even signal starts a call, and the next number ends it.
    pub(super) fn follow_signal(&mut self, engine: &mut Engine, signal: u32) {
        if signal.is_multiple_of(2) {
            let expected = &mut self.calls.expected;
            let index = expected.iter().position(|call| call.number == signal);
            let Some(mut call) = index.and_then(|index| expected.remove(index)) else { return };
            (call.depth, call.is_in_output) = (engine.list_depth(), engine.is_output_active());
            self.start_call(engine, &mut call);
            self.calls.running.push(call);
        } else if let Some(index) = self.calls.running.iter().rposition(|call| call.number + 1 == signal) {
            let call = self.calls.running.remove(index);
            self.end_call(engine, &call);
        }
    }

    fn start_call(&mut self, engine: &mut Engine, call: &mut Call) {
        match call.role {
            Role::Document => self.begin_document(engine),
            Role::List | Role::Trivlist => self.open_list(engine, call.here, call.role == Role::Trivlist),
            Role::Level(level) => self.begin_level(engine, call, level),
            Role::Unnumbered => self.apply_sliders_if_due(engine),
            Role::Spaces => self.begin_spaces(engine, call),
            Role::EndTrivlist => self.close_list(engine, call),
            Role::SpaceBelow => self.begin_space_below(engine),
            Role::Item | Role::TheoremHead => self.begin_item(engine, call),
            Role::UnderHeading => self.skip_under_heading(engine),
            Role::Key => self.note_key(engine, call),
            Role::AddSpace => self.begin_adding(engine, call),
            Role::Weighing => self.weigh_spaces(engine),
            Role::AddPenalty => self.begin_penalty(engine),
            Role::Space(_) => self.calls.note_asker(engine, call),
            // A list may begin a box around its own items.
            Role::Aside if !self.is_opening(engine) => engine.set_tag(0),
            Role::Column | Role::Page => self.pages.mark_column(engine, self.known.names.column, call.role),
            _ => {}
        }
    }

    fn end_call(&mut self, engine: &mut Engine, call: &Call) {
        match call.role {
            Role::Document => self.note_normal_size(engine),
            Role::List | Role::Trivlist => self.note_margins(engine),
            Role::Level(level) => self.end_level(engine, level),
            Role::Spaces => {
                self.note_shared_line(engine, call);
                self.note_parskip_left_out(engine);
            }
            Role::EndTrivlist => self.note_shared_line(engine, call),
            Role::SpaceBelow => self.keep_space_below(engine),
            Role::Item | Role::TheoremHead => self.end_item(engine, call),
            Role::Template => self.note_template(engine, call),
            _ => {}
        }
    }

    fn begin_document(&mut self, engine: &mut Engine) {
        self.document.begin_document = self.calls.begin.take().map_or(Span::NONE, |(span, _)| span);
        let project = engine.sources().all().filter(|source| source.start < FIRST_FOREIGN);
        self.document.first_body_file = project.last().map_or(0, |source| source.start + 1);
        self.apply_parskip_slider(engine);
    }

    fn note_normal_size(&mut self, engine: &Engine) {
        let size = text_of(engine.macro_text(self.known.names.font_size).unwrap_or_default());
        self.document.point_size = size.parse().map_or(10, |size: f32| size.round() as u8);
    }
}
