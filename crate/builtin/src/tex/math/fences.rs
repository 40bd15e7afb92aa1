//! Reading delimiters, and `\left`…`\right`.

use std::rc::Rc;

use super::build::finish_list;
use super::noad::{Atom, Class, Delimiter, Fence, Field, Noad};
use crate::tex::token::Catcode;
use crate::tex::{CodeTable, Engine, GroupKind, Meaning, Mode};
use crate::trace::Cs;

pub fn scan_delimiter(engine: &mut Engine) -> Delimiter {
    let next = engine.next_significant();
    let code = match &next {
        Some((_, Meaning::Char(character, Catcode::Letter | Catcode::Other))) if character.is_ascii() => {
            engine.code(CodeTable::Delimiter, *character as u8)
        }
        Some((_, meaning)) => delimiter_code(engine, meaning).unwrap_or(-1),
        None => -1,
    };
    if code < 0 {
        next.into_iter().for_each(|(token, _)| engine.put_back(token));
        engine.error("Missing delimiter (. inserted)", "Write (, [, \\{, | or the like here, or a full stop for none.");
    }
    Delimiter::from_code(code.max(0) as u32, engine.input.here)
}

/// The code of `\delimiter`, which it reads, or of a command that stands for one.
pub(super) fn delimiter_code(engine: &mut Engine, meaning: &Meaning) -> Option<i32> {
    let Meaning::Command(command) = meaning else { return None };
    if engine.symbols.name(command.name) == "delimiter" {
        return Some(engine.scan_int());
    }
    engine.state::<NamedDelimiters>().0.iter().find(|(name, _)| *name == command.name).map(|&(_, code)| code)
}

/// Commands that stand for a `\delimiter`.
#[derive(Clone, Default)]
pub struct NamedDelimiters(pub Vec<(Cs, i32)>);

/// `\left`, `\middle` or `\right`.
pub fn append_fence(engine: &mut Engine, fence: Fence, delimiter: Delimiter) {
    if fence != Fence::Left && engine.group_kind() != Some(GroupKind::MathLeft) {
        let message = format!("Extra {}", engine.current_name());
        return engine.error(&message, "It needs a \\left before it, in the same braces and on the same line.");
    }
    let mut list = Vec::new();
    if fence != Fence::Left {
        engine.leave_group();
        list = finish_list(engine);
    }
    list.push(Noad::Fence(fence, delimiter).into());
    if fence == Fence::Right {
        return engine.append(Atom::new(Class::Inner, Field::List(list)).into());
    }
    let close = |engine: &mut Engine| append_fence(engine, Fence::Right, Delimiter::default());
    engine.open_group(GroupKind::MathLeft, Some(Rc::new(close)));
    engine.push_list(Mode::Math);
    engine.list.nodes = list;
}
