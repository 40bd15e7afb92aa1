//! Finding where cells and rows end.

use super::table::Part;
use crate::latex::reg;
use crate::tex::node::{Node, Rule};
use crate::tex::token::{Catcode, Token};
use crate::tex::{Engine, GroupKind, Meaning, PAR};
use crate::trace::Traced;
use crate::units::Scaled;

pub const END_OF_ROWS: &str = "end of rows";
/// What `\\` means in an alignment.
const END_OF_ROW: &str = "@arraycr";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// `&`.
    Tab,
    /// `\\`.
    Row,
    /// `\cr`, which takes no arguments.
    BareRow,
    /// The alignment is over, and what ended it is still to be read.
    End,
}

/// The arguments of `\\`.
#[derive(Clone, Copy, Default)]
pub struct RowEnd {
    pub is_starred: bool,
    pub space: Option<Traced>,
}

pub struct Rows {
    /// Whether spaces may stand between `\\` and its arguments.
    skips_spaces: bool,
    end: Meaning,
}

pub fn install(engine: &mut Engine) {
    engine.command(END_OF_ROWS, |_| {});
    for name in [END_OF_ROW, "cr", "crcr"] {
        engine.command(name, |e| report(e, "Rows end only outside the braces and commands of a table's cell."));
    }
    for name in ["noalign", "hline", "cline"] {
        engine.command(name, |e| report(e, "It belongs between the rows of a table, right after \\\\."));
    }
    engine.command("multicolumn", |e| {
        report(e, "It must be the first thing in a table's cell.");
        let [_, _, content] = e.arguments();
        e.push_tokens(&content);
    });
}

fn report(engine: &mut Engine, hint: &str) {
    let message = format!("Misplaced {}", engine.current_name());
    engine.error(&message, hint);
}

/// The name under which a command was created; empty for anything else.
fn name_of<'a>(engine: &'a Engine, meaning: &Meaning) -> &'a str {
    if let Meaning::Command(command) = meaning { engine.symbols.name(command.name) } else { "" }
}

impl Rows {
    /// Takes over `\\` until the current group ends.
    pub fn begin(engine: &mut Engine, skips_spaces: bool) -> Self {
        engine.alias("\\", END_OF_ROW);
        engine.alias("tabularnewline", END_OF_ROW);
        Self { skips_spaces, end: engine.meaning("end").clone() }
    }

    /// Runs the input up to the end of the cell.
    pub fn run_cell(&self, engine: &mut Engine) -> Stop {
        let level = engine.group_level();
        while let Some((token, meaning)) = engine.next_expanded() {
            let is_open = |kind| engine.group_kinds().skip(level).any(|own| own == kind);
            let ends_alignment = match name_of(engine, &meaning) {
                END_OF_ROW => return Stop::Row,
                "cr" | "crcr" => return Stop::BareRow,
                END_OF_ROWS => !is_open(GroupKind::SemiSimple),
                // The `\end` has been forgotten, which the list's own `\end` will report.
                "item" if engine.mode().is_math() => true,
                _ if meaning.has_catcode(Catcode::AlignmentTab) => return Stop::Tab,
                _ if meaning.has_catcode(Catcode::EndGroup) => engine.group_level() <= level,
                _ => meaning == self.end && !is_open(GroupKind::SemiSimple),
            };
            if ends_alignment {
                engine.put_back(token);
                break;
            }
            if token == Token::cs(PAR) && engine.mode().is_math() {
                engine.error("Paragraph ended before the formula was complete", "Remove the blank line.");
            } else {
                engine.execute(token, meaning);
            }
        }
        Stop::End
    }

    /// Calls `read` with the number of each cell in a row. Cells past the `most`th begin a new row.
    pub fn read_cells(
        &self,
        engine: &mut Engine,
        most: usize,
        read: &mut dyn FnMut(&mut Engine, usize) -> Stop,
    ) -> Stop {
        for column in 0..most {
            engine.ignore_spaces();
            match read(engine, column) {
                Stop::Tab => {}
                stop => return stop,
            }
        }
        Self::report_extra_tab(engine)
    }

    pub fn report_extra_tab(engine: &mut Engine) -> Stop {
        engine.error("Extra alignment tab has been changed to \\cr", "This row has too many &. Is a \\\\ missing?");
        Stop::BareRow
    }

    pub fn read_end(&self, engine: &mut Engine, stop: Stop) -> RowEnd {
        let is_next = |engine: &mut Engine, character| {
            let next = if self.skips_spaces { engine.peek_past_spaces() } else { engine.peek_token() };
            stop == Stop::Row && next.is_some_and(|next| next.is(character))
        };
        let is_starred = is_next(engine, '*') && engine.star();
        let space = if is_next(engine, '[') { engine.optional_argument() } else { None };
        let space = space.map(|tokens| {
            let amount = engine.evaluate_length(&tokens, true);
            engine.space("\\", amount)
        });
        RowEnd { is_starred, space }
    }

    /// Reads what stands before a row, and tells whether the alignment ends instead.
    pub fn read_between(&self, engine: &mut Engine, parts: &mut Vec<Part>) -> bool {
        while let Some((token, meaning)) = engine.next_non_blank() {
            engine.input.current = token;
            match name_of(engine, &meaning) {
                "crcr" => {}
                "noalign" => parts.push(Part::Between(engine.general_text())),
                "hline" => horizontal_line(engine, parts),
                "cline" => partial_line(engine, parts),
                name => {
                    let is_end = name == END_OF_ROWS || meaning == self.end || meaning.has_catcode(Catcode::EndGroup);
                    engine.put_back(token);
                    return is_end;
                }
            }
        }
        true
    }

    /// Takes `\multicolumn` if it is next.
    pub fn take_multicolumn(engine: &mut Engine) -> bool {
        let Some((token, meaning)) = engine.next_non_blank() else { return false };
        let is_next = name_of(engine, &meaning) == "multicolumn";
        if is_next {
            engine.input.current = token;
        } else {
            engine.put_back(token);
        }
        is_next
    }
}

fn horizontal_line(engine: &mut Engine, parts: &mut Vec<Part>) {
    let thickness = engine.dimen(reg::ARRAY_RULE_WIDTH);
    parts.push(Part::Node(Node::Rule(Rule { width: None, height: Some(thickness), depth: Some(Scaled::ZERO) })));
    if engine.peek_token().is_some_and(|next| engine.is_named(next, "hline")) {
        let space = engine.causes.subtract(engine.length(reg::DOUBLE_RULE_SEP), engine.length(reg::ARRAY_RULE_WIDTH));
        parts.push(Part::Node(Node::glue(space)));
    }
}

fn partial_line(engine: &mut Engine, parts: &mut Vec<Part>) {
    let range = engine.text_argument();
    let number = |text: &str| text.trim().parse::<u8>().ok().map(usize::from);
    match range.split_once('-').and_then(|(first, last)| number(first).zip(number(last))) {
        Some((first @ 1.., last)) if first <= last => {
            parts.push(Part::line(first - 1..last, engine.dimen(reg::ARRAY_RULE_WIDTH)));
            let back = engine.causes.negate(engine.length(reg::ARRAY_RULE_WIDTH));
            parts.push(Part::Node(Node::glue(back)));
        }
        _ => engine.error("\\cline needs a range of columns", "Write it as \\cline{2-3}."),
    }
}
