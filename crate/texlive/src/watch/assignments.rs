//! The causes that registers hold.

use listlens_record::settings::ListLength;
use listlens_record::source::Span;
use listlens_record::trace::{Origin, OriginKind, Setter};
use listlens_tex::cause::CauseId;
use listlens_tex::engine::{Assignment, Engine, FIRST_FOREIGN, Interest, Kind, Operation, Register, Token};

use super::authors::Credit;
use super::vocabulary::{Role, name_of};
use super::{Watcher, written};

/// What becomes of an assignment to a register.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Use {
    /// Its name has not been seen yet.
    #[default]
    Unknown,
    /// Nothing is recorded, unless the user sets it. This keeps pgf's arithmetic out of the table.
    Ignored,
    /// It passes its values' causes on.
    Scratch,
    /// It holds the spaces of the list at hand.
    Holder,
    /// Each value is an origin, and a term where it is put on the page.
    Space,
    /// Each value is an origin. Outside its own place it is only a measure for a space that has another name.
    Measure,
}

const KERNELS: [(Use, &str); 5] = [
    (
        Use::Measure,
        "topsep partopsep itemsep parsep leftmargin rightmargin labelsep labelwidth itemindent listparindent parindent \
         leftmargini leftmarginii leftmarginiii leftmarginiv leftmarginv leftmarginvi textwidth textheight columnwidth \
         baselineskip lineskip topskip splittopskip smallskipamount medskipamount bigskipamount",
    ),
    (
        Use::Space,
        "parskip abovedisplayskip belowdisplayskip abovedisplayshortskip belowdisplayshortskip \
         @beginparpenalty @endparpenalty @itempenalty @secpenalty",
    ),
    (Use::Holder, "@topsep @topsepadd @outerparskip"),
    (Use::Scratch, "skip@ dimen@ @tempdima @tempdimb @tempdimc sp@ce@skip normalbaselineskip normallineskip"),
    (Use::Ignored, "leftskip rightskip @rightskip parfillskip spaceskip xspaceskip tabskip"),
];
const NOTES: [&str; 2] = ["footins", "@mpfootins"];
const SIZES: [&str; 9] = ["small", "footnotesize", "scriptsize", "tiny", "large", "Large", "LARGE", "huge", "Huge"];

#[derive(Clone, Default)]
pub struct Registers {
    /// By kind and slot.
    uses: [Vec<Use>; 3],
    /// Those of the kernel whose values are origins.
    named: Vec<(Register, &'static str)>,
    /// Each size command, under its own name and its robust one.
    sizes: Vec<(Token, &'static str)>,
}

impl Registers {
    pub fn of(engine: &mut Engine) -> Self {
        let mut registers = Self::default();
        for (usage, name) in
            KERNELS.iter().flat_map(|&(it, names)| names.split_whitespace().map(move |name| (it, name)))
        {
            let token = engine.name(name);
            engine.register_named(token).into_iter().for_each(|register| registers.enter(register, usage, name));
        }
        for name in NOTES {
            let token = engine.name(name);
            let skip = engine.constant(token).map(|number| Register::numbered(Kind::Skip, number));
            skip.into_iter().for_each(|skip| registers.enter(skip, Use::Space, name));
        }
        for size in SIZES {
            registers.sizes.extend([size.to_owned(), format!("{size} ")].map(|name| (engine.name(&name), size)));
        }
        registers
    }

    fn enter(&mut self, register: Register, usage: Use, name: &'static str) {
        self.learn(register, usage);
        if matches!(usage, Use::Space | Use::Measure) {
            self.named.push((register, name));
        }
    }

    fn learn(&mut self, register: Register, usage: Use) {
        let Some(uses) = self.uses.get_mut(register.kind as usize) else { return };
        let slot = usize::from(register.slot);
        uses.resize(uses.len().max(slot + 1), Use::Unknown);
        uses[slot] = usage;
    }

    #[inline]
    fn use_of(&mut self, engine: &Engine, register: Register, name: Token) -> Use {
        match self.uses.get(register.kind as usize).map(|uses| uses.get(usize::from(register.slot))) {
            None => Use::Ignored,
            Some(Some(&usage)) if usage != Use::Unknown => usage,
            _ => self.guess_use(engine, register, name),
        }
    }

    /// It must agree with [`Watcher::cause_of_assignment`].
    pub fn interest_in(&self, Register { kind, slot }: Register) -> Interest {
        match self.uses.get(kind as usize).map_or(Some(&Use::Ignored), |uses| uses.get(usize::from(slot))) {
            Some(Use::Ignored) if kind == Kind::Dimen => Interest::UsersOwn,
            Some(Use::Ignored | Use::Scratch) => Interest::Causes,
            _ => Interest::All,
        }
    }

    fn guess_use(&mut self, engine: &Engine, register: Register, token: Token) -> Use {
        let (name, is_numbered) = (name_of(engine, token), engine.register_named(token).is_none());
        let is_scratch = ["tmp", "temp", "calc@", "sav", "__"].iter().any(|part| name.contains(part));
        let usage = match register.kind {
            Kind::Skip if is_numbered => return Use::Scratch,
            Kind::Skip if is_scratch => Use::Scratch,
            Kind::Skip => Use::Space,
            Kind::Dimen if name.starts_with("calc@") || is_scratch && name.ends_with("skip") => Use::Scratch,
            Kind::Dimen if name.starts_with("leftmargin") || name == "labelindent" => Use::Measure,
            _ => Use::Ignored,
        };
        self.learn(register, usage);
        usage
    }

    /// The size command in whose definition this token of `\@listi` stands.
    fn size_around(&self, engine: &Engine, at: u32) -> &'static str {
        let holds_it = |(command, _): &&(Token, _)| {
            engine.macro_text(*command).unwrap_or_default().iter().any(|token| token.at == at)
        };
        self.sizes.iter().find(holds_it).map_or("normalsize", |(_, size)| size)
    }
}

impl Watcher {
    /// A format holds no causes.
    pub(super) fn credit_the_format(&mut self, engine: &mut Engine) {
        for (register, name) in self.registers.named.clone() {
            let value = engine.value(register).glue;
            let origin = self.origin(engine, OriginKind::Assignment, name, value, Credit::nowhere(Setter::Latex));
            let is_measure = self.registers.use_of(engine, register, Token::text(b' ')) == Use::Measure;
            engine.restate(register, self.history.origin(origin, is_measure));
        }
    }

    /// What the kernel and the class's levels do with a list's lengths is on record. Any other use may count too.
    pub(super) fn note_reading(&mut self, name: Token, cause: CauseId) {
        self.history.mark_read(cause);
        if !self.authors.is_kernel(name.at) && !self.calls.is_at_level() && self.history.origin_of(cause).is_some() {
            let is_list_length = ListLength::from_name(self.history.name_of(cause)).is_some();
            if is_list_length && !self.history.quoted.iter().rev().take(30).any(|&known| known == cause) {
                self.history.quoted.push(cause);
            }
        }
    }

    #[inline]
    pub(super) fn cause_of_assignment(&mut self, engine: &Engine, assignment: &Assignment) -> CauseId {
        let Assignment { register, target, .. } = *assignment;
        match self.registers.use_of(engine, register, target) {
            Use::Ignored if target.at >= FIRST_FOREIGN || register.kind != Kind::Dimen => CauseId::NONE,
            Use::Scratch => self.passed_on(assignment),
            Use::Holder => self.held(engine, assignment),
            Use::Space if self.is_display_set_as_list(engine, assignment) => self.passed_on(assignment),
            usage => match self.held_parskip(engine, assignment).or_else(|| self.copied(engine, assignment)) {
                Some(cause) => cause,
                None => self.new_value(engine, assignment, usage != Use::Space),
            },
        }
    }

    pub(super) fn passed_on(&mut self, assignment: &Assignment) -> CauseId {
        let history = &mut self.history;
        match assignment.operation {
            Operation::Set => history.carried(assignment.operand),
            Operation::Advance => {
                let operand = history.carried(assignment.operand);
                history.sum(assignment.old.cause, operand)
            }
            Operation::Multiply | Operation::Divide => history.worked_out(assignment.old.cause),
        }
    }

    /// Formulas that stand flush left take a list's spaces, which keep their names.
    fn is_display_set_as_list(&self, engine: &Engine, assignment: &Assignment) -> bool {
        let name = name_of(engine, assignment.target);
        let cause =
            if assignment.operation == Operation::Set { assignment.operand.cause } else { assignment.old.cause };
        let is_of_list = self.history.name_of(cause) == "topsep"
            || self.history.origin_of(cause).is_none() && self.history.facts(cause).has_measure;
        assignment.target.at >= FIRST_FOREIGN && name.contains("display") && is_of_list
    }

    fn held(&mut self, engine: &Engine, assignment: &Assignment) -> CauseId {
        let is_opening = self.calls.innermost(engine).is_some_and(|call| call.role == Role::Spaces);
        if is_opening && engine.register_named(self.known.names.space_below) == Some(assignment.register) {
            return self.space_around_list(engine, assignment);
        }
        let is_known = assignment.operand.cause != CauseId::NONE && assignment.target.at >= FIRST_FOREIGN;
        if is_opening || is_known { self.passed_on(assignment) } else { self.new_value(engine, assignment, false) }
    }

    /// The cause of a value that only moves from one register to another, or back to where it was saved from.
    fn copied(&mut self, engine: &Engine, assignment: &Assignment) -> Option<CauseId> {
        let (name, cause) = (name_of(engine, assignment.target), assignment.operand.cause);
        // The paragraph hooks start each paragraph a second time, with this other name for `\parskip` at zero.
        if name == "tex_parskip:D" && self.authors.is_kernel(assignment.target.at) {
            return Some(cause);
        }
        let origin = self.history.origin_of(cause).filter(|_| assignment.operation == Operation::Set)?;
        let role = self.calls.innermost(engine).map(|call| call.role);
        let is_handed_over = match (role, name, self.history.name_of(cause)) {
            (Some(Role::List), "parskip", _) => cause == self.length(engine, ListLength::Parsep).cause,
            (Some(Role::List), "parindent", "listparindent") => true,
            (Some(Role::Trivlist), "parsep", _) => cause == self.length(engine, ListLength::Parskip).cause,
            _ => false,
        };
        let is_restored = |id| {
            let saved = self.history.origin_of(id).filter(|_| assignment.target.at >= FIRST_FOREIGN);
            self.history.name_of(id) == name && saved.is_some_and(|saved| saved.value == assignment.new)
        };
        let is_opening = matches!(role, Some(Role::List | Role::Level(_) | Role::Key));
        match is_handed_over && (assignment.target.at >= FIRST_FOREIGN || self.is_class(engine, assignment)) {
            true => Some(cause),
            false => [cause, origin.from].into_iter().find(|&id| !is_opening && is_restored(id)),
        }
    }

    fn is_class(&self, engine: &Engine, assignment: &Assignment) -> bool {
        engine.sources().at(assignment.target.at).is_some_and(|source| source.path.ends_with(".cls"))
    }

    fn new_value(&mut self, engine: &Engine, assignment: &Assignment, is_measure: bool) -> CauseId {
        let Assignment { register, target, operation, old, operand, new } = *assignment;
        let own_name = self.registers.named.iter().find(|(own, _)| *own == register).map(|(_, name)| *name);
        let name = own_name.unwrap_or_else(|| name_of(engine, target));
        if name == "baselineskip" && self.authors.is_kernel(target.at) && operation == Operation::Set {
            return self.leading_of_font(engine, assignment);
        }
        let role = self.calls.innermost(engine).map(|call| call.role);
        // A key says what the length is to be, however its package gets there.
        let is_adjusted = operation != Operation::Set && !matches!(role, Some(Role::Key | Role::Margins));
        let kind = if is_adjusted { OriginKind::Adjustment } else { OriginKind::Assignment };
        let credit = self.credit_for(engine, target, name);
        let sources = self.history.sources_of(operand);
        let from = if is_adjusted { self.history.sum(old.cause, sources) } else { sources };
        if is_adjusted || role == Some(Role::Key) {
            self.history.mark_read(old.cause);
        }
        let origin = Origin { from, replaced: old.cause, ..self.origin(engine, kind, name, new, credit) };
        let cause = self.history.origin(origin, is_measure);
        // A key is applied at the right moment, so it is never set too early or too late.
        if matches!(role, Some(Role::Key | Role::Margins)) {
            self.history.mark_read(cause);
        }
        cause
    }

    fn credit_for(&mut self, engine: &Engine, target: Token, name: &str) -> Credit {
        let credit = self.authors.credit(engine, target.at, written::assignment(engine, target.at));
        let Some(call) = self.calls.innermost(engine) else { return credit };
        let key = match call.role {
            Role::Level(level) if !matches!(credit.setter, Setter::Package(_) | Setter::File(_)) => {
                let size = if level == 1 { self.registers.size_around(engine, target.at) } else { "normalsize" };
                return Credit { setter: Setter::ClassLevel { level, size }, ..credit };
            }
            Role::Key if credit.written.is_none() => {
                call.argument.iter().find(|token| token.code as u8 != b' ').copied()
            }
            Role::Margins => self.list(engine).and_then(|list| list.computing_key(engine, name)),
            _ => None,
        };
        key.map_or(credit, |key| self.authors.credit(engine, key.at, written::key(engine, key.at)))
    }

    /// `\selectfont` sets `\baselineskip` to what a size command asked for, and then stretches it.
    fn leading_of_font(&mut self, engine: &Engine, assignment: &Assignment) -> CauseId {
        let Assignment { old, operand, new, .. } = *assignment;
        let is_stretched = operand.from == old.cause;
        let asker = self.calls.font_size.take_if(|_| !is_stretched);
        let earlier = self.history.origin_of(old.cause).copied();
        let credit = match (asker, earlier) {
            (Some(asker), _) => self.authors.credit(engine, asker.at, written::command(engine, asker.at)),
            (None, Some(earlier)) if earlier.value == new => return old.cause,
            (None, Some(earlier)) if is_stretched => Credit::of(&earlier),
            _ => self.authors.credit(engine, assignment.target.at, Span::NONE),
        };
        let mut origin = self.origin(engine, OriginKind::Assignment, "baselineskip", new, credit);
        origin.replaced = earlier.filter(|_| is_stretched).map_or(old.cause, |unstretched| unstretched.replaced);
        if is_stretched {
            let factor =
                self.origin(engine, OriginKind::Assignment, "baselinestretch", new, Credit::nowhere(Setter::Latex));
            origin.from = self.history.origin(factor, true);
        }
        self.history.origin(origin, true)
    }
}
