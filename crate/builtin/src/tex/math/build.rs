//! Adding to a math list: characters, groups, scripts and fractions.

use std::mem;
use std::rc::Rc;

use super::fences::delimiter_code;
use super::noad::{Atom, Class, Decoration, Field, Fraction, Level, MathChar, Noad};
use crate::tex::node::Node;
use crate::tex::token::{Catcode, Token};
use crate::tex::{CodeTable, Engine, GroupKind, Meaning, Mode, param};
use crate::units::Glue;

/// Adds something to the current list.
pub type Fill<'a> = &'a dyn Fn(&mut Engine);

/// The math code of a character that acts as if it were active.
const ACTIVE: i32 = 0x8000;
/// The class of ordinary characters that follow `\fam`.
const VARIABLE: i32 = 7;
/// An atom takes the time and room of so many more nodes than a letter in text.
const ATOM_WEIGHT: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Slot {
    Nucleus,
    Superscript,
    Subscript,
}

impl Slot {
    fn of(self, atom: &mut Atom) -> &mut Field {
        match self {
            Self::Nucleus => &mut atom.nucleus,
            Self::Superscript => &mut atom.superscript,
            Self::Subscript => &mut atom.subscript,
        }
    }
}

fn as_noad(node: &Node) -> Option<&Noad> {
    if let Node::Noad(noad) = node { Some(noad) } else { None }
}

fn as_atom(node: &mut Node) -> Option<&mut Atom> {
    let Node::Noad(noad) = node else { return None };
    if let Noad::Atom(atom) = &mut **noad { Some(atom) } else { None }
}

pub fn last_atom(engine: &mut Engine) -> Option<&mut Atom> {
    engine.list.nodes.last_mut().and_then(as_atom)
}

pub(super) fn math_char(engine: &Engine, code: i32) -> MathChar {
    let character = MathChar::from_code(code as u32, engine.input.here);
    match engine.int(param::FAM) {
        family @ 0..16 if code >> 12 & 7 == VARIABLE => MathChar { family: family as u8, ..character },
        _ => character,
    }
}

/// `\mathchar`.
pub fn append_char(engine: &mut Engine, code: i32) {
    engine.count_nodes(ATOM_WEIGHT);
    let class = if code >> 12 & 7 == VARIABLE { Class::Ord } else { Class::ALL[(code >> 12 & 7) as usize] };
    engine.append(Atom::new(class, Field::Char(math_char(engine, code))).into());
}

/// A character's math code, unless it is active in formulas, in which case its meaning is the next input.
fn math_code(engine: &mut Engine, character: u8) -> Option<i32> {
    let code = engine.code(CodeTable::Math, character);
    if code == ACTIVE {
        let active = engine.symbols.intern_active(character.into());
        engine.push_tokens(&[Token::cs(active)]);
    }
    (code != ACTIVE).then_some(code)
}

/// What typing the character does.
pub fn append_character(engine: &mut Engine, character: u8) {
    math_code(engine, character).into_iter().for_each(|code| append_char(engine, code));
}

pub fn append_mu_glue(engine: &mut Engine, glue: Glue) {
    engine.append(Noad::MuGlue(glue).into());
}

/// Where the list's last part begins: after its last fence.
fn part_start(list: &[Node]) -> usize {
    list.iter().rposition(|node| matches!(as_noad(node), Some(Noad::Fence(..)))).map_or(0, |index| index + 1)
}

/// `\over`. The fraction stays at the start of the list's last part, and what follows becomes its denominator.
pub(super) fn begin_fraction(engine: &mut Engine, fraction: Fraction) {
    let start = part_start(&engine.list.nodes);
    engine.spend(engine.list.nodes.len() - start);
    if matches!(engine.list.nodes.get(start).and_then(as_noad), Some(Noad::Fraction(_))) {
        return engine.error("Ambiguous; you need another { and }", "Put braces around one of the two fractions.");
    }
    let numerator = engine.list.nodes.split_off(start);
    engine.append(Noad::Fraction(Fraction { numerator, ..fraction }).into());
}

/// Leaves the current math list.
pub(super) fn finish_list(engine: &mut Engine) -> Vec<Node> {
    let mut list = engine.pop_list().nodes;
    let start = part_start(&list);
    if let Some(Noad::Fraction(_)) = list.get(start).and_then(as_noad) {
        let denominator = list.split_off(start + 1);
        if let Some(Node::Noad(noad)) = list.last_mut()
            && let Noad::Fraction(fraction) = &mut **noad
        {
            fraction.denominator = denominator;
        }
    }
    list
}

/// Empties the current math list.
pub fn take_list(engine: &mut Engine) -> Vec<Node> {
    let mode = engine.mode();
    let list = finish_list(engine);
    engine.push_list(mode);
    list
}

/// A math list of its own, made in a group.
pub fn sublist(engine: &mut Engine, fill: Fill) -> Vec<Node> {
    engine.count_nodes(ATOM_WEIGHT);
    engine.push_list(Mode::Math);
    engine.group(fill);
    finish_list(engine)
}

/// Braces around a lone ordinary atom change nothing.
fn to_field(mut list: Vec<Node>) -> Field {
    match &mut list[..] {
        [only] => as_atom(only).filter(|atom| atom.is_bare()).map(|atom| mem::take(&mut atom.nucleus)),
        _ => None,
    }
    .unwrap_or(Field::List(list))
}

pub fn subformula(engine: &mut Engine, fill: Fill) -> Field {
    to_field(sublist(engine, fill))
}

/// `\mathbin{…}` and its kin, with what `fill` adds.
pub fn append_atom(engine: &mut Engine, class: Class, fill: Fill) {
    let list = sublist(engine, fill);
    engine.append(Atom::new(class, Field::Empty).into());
    fill_slot(engine, Slot::Nucleus, to_field(list));
}

/// `{…}`.
pub fn append_group(engine: &mut Engine, fill: Fill) {
    append_atom(engine, Class::Ord, fill);
}

/// `\mathchoice`, with what `fill` adds for each style.
pub fn append_choice(engine: &mut Engine, fill: &dyn Fn(&mut Engine, Level)) {
    let lists = Level::ALL.map(|level| sublist(engine, &|engine| fill(engine, level)));
    engine.append(Noad::Choice(lists).into());
}

fn fill_slot(engine: &mut Engine, slot: Slot, mut field: Field) {
    let Some(atom) = last_atom(engine) else { return };
    // Nor do braces around a lone accent, so that scripts still attach to its letter.
    if slot == Slot::Nucleus
        && atom.is_bare()
        && let Field::List(list) = &mut field
        && let [only] = &mut list[..]
        && let Some(accent @ Atom { decoration: Decoration::Accent(_), .. }) = as_atom(only)
    {
        *atom = mem::take(accent);
    } else {
        *slot.of(atom) = field;
    }
}

/// Starts a subformula that the input fills, for a slot of the last atom.
pub(super) fn open_slot(engine: &mut Engine, slot: Slot) {
    let close = move |engine: &mut Engine| {
        engine.leave_group();
        let field = to_field(finish_list(engine));
        fill_slot(engine, slot, field);
    };
    engine.count_nodes(ATOM_WEIGHT);
    engine.open_group(GroupKind::Braces, Some(Rc::new(close)));
    engine.push_list(Mode::Math);
}

/// Adds `atom`, whose nucleus is the next character or group.
pub fn scan_nucleus(engine: &mut Engine, atom: Atom) {
    engine.append(atom.into());
    scan_slot(engine, Slot::Nucleus);
}

pub(super) fn scan_script(engine: &mut Engine, slot: Slot) {
    let is_taken = last_atom(engine).map(|atom| !slot.of(atom).is_empty());
    if is_taken == Some(true) {
        let message = if slot == Slot::Superscript { "Double superscript" } else { "Double subscript" };
        engine.error(message, "Put braces around what belongs together, as in x^{a^b} or {x_a}_b.");
    }
    if is_taken != Some(false) {
        engine.append(Atom::default().into());
    }
    scan_slot(engine, slot);
}

fn scan_slot(engine: &mut Engine, slot: Slot) {
    while let Some((token, meaning)) = engine.next_significant() {
        let code = match meaning {
            Meaning::Char(_, Catcode::BeginGroup) => return open_slot(engine, slot),
            Meaning::Char(character, Catcode::Letter | Catcode::Other) if character.is_ascii() => {
                math_code(engine, character as u8)
            }
            Meaning::CharCode(code) => math_code(engine, code as u8),
            Meaning::MathChar(code) => Some(code),
            Meaning::Char(character, _) if character.is_ascii() => {
                engine.put_back(token);
                return engine.error("Missing { inserted", "A character or a group in braces belongs here.");
            }
            _ if meaning == *engine.meaning("mathchar") => Some(engine.scan_int()),
            _ => match delimiter_code(engine, &meaning) {
                None if fill_slot_by_command(engine, slot, token, meaning) => return,
                code => code.map(|code| code >> 12),
            },
        };
        if let Some(code) = code {
            return fill_slot(engine, slot, Field::Char(math_char(engine, code)));
        }
    }
}

/// In LaTeX, `\frac` and `\mathrm` expand to a group, so `x^\frac12` works. Here they are commands.
/// Returns false for one that only rewrote the input, as `\ensuremath` does.
fn fill_slot_by_command(engine: &mut Engine, slot: Slot, token: Token, meaning: Meaning) -> bool {
    open_slot(engine, slot);
    let level = engine.group_level();
    engine.nested(|engine| {
        engine.execute(token, meaning);
        while engine.group_level() > level
            && let Some((token, meaning)) = engine.next_expanded()
        {
            engine.execute(token, meaning);
        }
    });
    let is_filled = engine.group_level() != level || !engine.list.nodes.is_empty();
    if engine.group_level() == level {
        engine.close_group();
    }
    is_filled
}
