//! The state of one run.

use std::any::{Any, TypeId};
use std::cell::Cell;
use std::rc::Rc;

use super::boxes::BoxTarget;
use super::by_type::ByType;
use super::codes::Codes;
use super::conditions::Condition;
use super::definitions::{Definition, FIXED_NAMES};
use super::groups::{Group, Saved};
use super::hyphenate::English;
use super::input::Input;
use super::limits::Budget;
use super::line_cache::{Breaking, break_afresh};
use super::linebreak::{Effort, Line};
use super::list::List;
use super::meaning::Action;
use super::node::{BoxNode, Node};
use super::page::{FullPage, PageBuilder};
use super::register_tables::RegisterTable;
use super::registers::{Reg, Register};
use super::scan::Scanned;
use super::token::{Token, Tokens};
use super::{ParagraphRecord, Symbols, param};
use crate::fonts::Font;
use crate::source::Diagnostic;
use crate::trace::{CauseId, Causes, Cs, Setter};

/// A TeX. Commands get it as their only argument and cannot fail: they report a problem and go on.
/// Once a limit is passed the input simply ends, so every loop over tokens must stop at `None`.
///
/// A format is built once and cloned for each run.
#[derive(Clone)]
pub struct Engine {
    pub symbols: Symbols,
    pub(super) definitions: Vec<Definition>,
    pub(super) registers: Vec<Register>,
    /// How many of the first symbols are primitives.
    pub(super) primitive_count: u32,
    pub(super) banks: [Vec<Option<Reg>>; 6],
    pub(super) has_given_up: Cell<bool>,
    pub(super) codes: Codes,
    pub(super) saved: Vec<Saved>,
    pub(super) groups: Vec<Group>,
    pub(super) prefixes: Prefixes,
    pub(super) after_assignment: Option<Token>,
    pub(super) local_states: ByType<Reg>,
    states: ByType<Box<dyn State>>,

    pub input: Input,
    pub(super) conditions: Vec<Condition>,
    pub(super) budget: Budget,

    /// The list being built, and those that it interrupts.
    pub list: List,
    pub nest: Vec<List>,
    /// Characters of the current font that wait for their ligatures and kerns.
    pub(super) word: Vec<(u8, u32)>,
    pub(super) box_target: Option<BoxTarget>,
    pub page: PageBuilder,

    pub fonts: Vec<Rc<Font>>,
    pub missing_packs: Vec<String>,
    pub english: English,

    pub causes: Causes,
    /// Who is credited with values that the document did not write.
    pub setter: Setter,
    /// The registers read so far for the length being scanned.
    pub(super) operands: CauseId,
    /// Void causes that the next paragraph will carry.
    pub(super) skipped: CauseId,
    pub paragraphs: Vec<ParagraphRecord>,
    pub diagnostics: Vec<Diagnostic>,
    /// A place whose line gets no error, since something unknown stands there.
    pub excused: u32,
    /// The document has changed something that might make its mistakes none, so they get notes.
    pub doubts_errors: bool,
    pub hooks: Hooks,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Prefixes {
    pub global: bool,
    pub long: bool,
    pub protected: bool,
    pub unless: bool,
}

/// Where a format takes over.
#[derive(Clone, Copy)]
pub struct Hooks {
    /// An undefined control sequence, which is `Engine::current`.
    pub undefined: Action,
    /// The document has defined this name.
    pub defined: fn(&mut Engine, Cs),
    /// A character beyond ASCII. It is called as a `Role::Text` command is.
    pub unicode: fn(&mut Engine, char),
    pub math: fn(&mut Engine, MathInput),
    /// `\parskip` has just been put above a new paragraph.
    pub after_par_skip: Action,
    pub break_paragraph: fn(Vec<Node>, &Breaking) -> (Vec<Line>, Effort),
    /// The output routine. What it leaves in the current list goes back to the page.
    pub output: fn(&mut Engine, FullPage),
    /// Reads the value of `\setlength` and its kin, from input that ends with the value.
    pub length: fn(&mut Engine, bool) -> Scanned,
}

/// What main control leaves to the math code.
pub enum MathInput {
    /// `$`, in any mode but the vertical ones.
    Shift,
    /// The rest come in math mode only.
    Char(u8),
    MathChar(i32),
    Superscript,
    Subscript,
    BeginGroup,
    Box(BoxNode),
}

trait State: Any {
    fn duplicate(&self) -> Box<dyn State>;
}

impl<T: Any + Clone> State for T {
    fn duplicate(&self) -> Box<dyn State> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn State> {
    fn clone(&self) -> Self {
        (**self).duplicate()
    }
}

impl Engine {
    /// A TeX with its primitives, no fonts and no input. `names` follow [`FIXED_NAMES`] in number.
    pub fn new(names: &[&str], tables: &[RegisterTable]) -> Self {
        let mut engine = Self {
            symbols: Symbols::default(),
            definitions: Vec::new(),
            registers: Vec::new(),
            primitive_count: 0,
            banks: Default::default(),
            has_given_up: Cell::new(false),
            codes: Codes::default(),
            saved: Vec::new(),
            groups: Vec::new(),
            prefixes: Prefixes::default(),
            after_assignment: None,
            local_states: ByType::new(),
            states: ByType::new(),
            input: Input::default(),
            conditions: Vec::new(),
            budget: Budget::default(),
            list: List::default(),
            nest: Vec::new(),
            word: Vec::new(),
            box_target: None,
            page: PageBuilder::default(),
            fonts: Vec::new(),
            missing_packs: Vec::new(),
            english: English::default(),
            causes: Causes::default(),
            setter: Setter::Latex,
            operands: CauseId::NONE,
            skipped: CauseId::NONE,
            paragraphs: Vec::new(),
            diagnostics: Vec::new(),
            excused: crate::source::NOWHERE,
            doubts_errors: false,
            hooks: Hooks {
                undefined: Engine::give_up,
                defined: |_, _| {},
                unicode: |_, _| {},
                math: |engine, _| engine.give_up(),
                after_par_skip: |_| {},
                break_paragraph: break_afresh,
                output: |_, _| {},
                length: Engine::scan_length,
            },
        };
        FIXED_NAMES.iter().chain(names).for_each(|name| _ = engine.symbols.intern(name));
        [&param::REGISTERS].into_iter().chain(tables).for_each(|table| engine.reserve_registers(table));
        engine.set_local(super::paragraph::ParShape::default());
        super::primitives::install(&mut engine);
        engine.primitive_count = engine.symbols.count() as u32;
        engine
    }

    /// A module's own state for this run, untouched by groups. See `local` for state that obeys them.
    pub fn state<T: Any + Clone + Default>(&mut self) -> &mut T {
        self.any_state(TypeId::of::<T>(), || Box::new(T::default()))
            .downcast_mut()
            .expect("states are found by their type")
    }

    fn any_state(&mut self, id: TypeId, create: fn() -> Box<dyn State>) -> &mut dyn Any {
        &mut **self.states.get_or_insert(id, create)
    }

    /// Credits `setter` with the built-in values that `work` assigns.
    pub fn acting_as<R>(&mut self, setter: Setter, work: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.setter, setter);
        let result = work(self);
        self.setter = outer;
        result
    }

    /// Tokens for TeX code of listlens's own, in which `@` is a letter and `#1` is a macro's parameter.
    pub fn tex(&mut self, code: &str) -> Tokens {
        super::lexer::tokenize_builtin(code, &mut self.symbols).into()
    }
}
