//! The column specification of `array` and `tabular`.

use crate::latex::unsupported::forgive_group;
use crate::tex::Engine;
use crate::tex::token::Token;
use crate::units::Glue;

const MOST_COLUMNS: usize = 1000;

#[derive(Clone, Default)]
pub enum Kind {
    #[default]
    Left,
    Center,
    Right,
    /// With its width.
    Paragraph(Vec<Token>),
}

/// What stands beside a cell's contents.
#[derive(Clone)]
pub enum Edge {
    Padding,
    Rule,
    BetweenRules,
    HalfRule,
    Text(Vec<Token>),
}

#[derive(Clone, Default)]
pub struct Column {
    pub before: Vec<Edge>,
    pub kind: Kind,
    pub after: Vec<Edge>,
    /// What `\extracolsep` puts between this column and the next.
    pub extra: Glue,
}

/// At least one column.
pub fn parse(engine: &mut Engine, specification: &[Token]) -> Vec<Column> {
    let mut columns = engine.reading(specification, read);
    if columns.is_empty() {
        engine.error("The table has no columns", "Give a letter for each, as in {lcr}.");
        columns.push(Column::default());
    }
    columns
}

fn read(engine: &mut Engine) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    // What has been met since the last column. It belongs to that column, or else to the first.
    let mut edges = Vec::new();
    let mut extra = Glue::ZERO;
    while let Some((token, _)) = engine.next_non_blank().filter(|_| columns.len() < MOST_COLUMNS) {
        engine.spend(20);
        let kind = match token.as_char() {
            Some('l') => Kind::Left,
            Some('c') => Kind::Center,
            Some('r') => Kind::Right,
            Some('p') => Kind::Paragraph(engine.argument()),
            Some('|') => {
                match edges.last() {
                    Some(Edge::Rule) => edges.push(Edge::BetweenRules),
                    None if !columns.is_empty() => edges.push(Edge::Padding),
                    _ => {}
                }
                edges.push(Edge::Rule);
                continue;
            }
            Some('@') => {
                edges.extend(matches!(edges.last(), Some(Edge::Rule)).then_some(Edge::HalfRule));
                let text = engine.argument();
                edges.push(Edge::Text(take_extra_space(engine, &text, &mut extra)));
                continue;
            }
            Some('*') => {
                let (count, repeated) = (engine.int_argument(), engine.argument());
                (0..count.min(MOST_COLUMNS as i32)).for_each(|_| engine.push_tokens(&repeated));
                continue;
            }
            Some('{' | '}') => continue,
            other => match foreign_column(engine, other) {
                Some(kind) => kind,
                None => continue,
            },
        };
        let is_padded = !matches!(edges.last(), Some(Edge::Text(_)));
        let mut before = close_column(&mut columns, std::mem::take(&mut edges), extra);
        before.extend(is_padded.then_some(Edge::Padding));
        columns.push(Column { before, kind, ..Column::default() });
    }
    close_column(&mut columns, edges, Glue::ZERO);
    columns
}

/// Gives `edges` to the last column, or returns them if there is none.
fn close_column(columns: &mut [Column], edges: Vec<Edge>, extra: Glue) -> Vec<Edge> {
    let Some(last) = columns.last_mut() else { return edges };
    (last.after, last.extra) = (if edges.is_empty() { vec![Edge::Padding] } else { edges }, extra);
    Vec::new()
}

/// Returns `text` without any `\extracolsep`.
fn take_extra_space(engine: &mut Engine, text: &[Token], extra: &mut Glue) -> Vec<Token> {
    engine.reading(text, |engine| {
        let mut rest = Vec::new();
        while let Some(token) = engine.next_token() {
            if engine.is_named(token, "extracolsep") {
                let amount = engine.argument();
                *extra = engine.evaluate_length(&amount, true).glue;
            } else {
                rest.push(token);
            }
        }
        rest
    })
}

/// Stands in for the column types of packages.
fn foreign_column(engine: &mut Engine, letter: Option<char>) -> Option<Kind> {
    engine.approximate(
        "Only the column types l, c, r, p, | and @ are set exactly",
        "The table is drawn with plain columns, so positions may differ.",
    );
    // Such a column may well hold paragraphs or formulas.
    forgive_group(engine);
    let argument = engine.peek_past_spaces().filter(|next| next.nesting() > 0).map(|_| engine.argument());
    match (letter, argument) {
        (Some('>' | '<' | '!'), _) => None,
        (_, Some(width)) if is_length(engine, &width) => Some(Kind::Paragraph(width)),
        _ => Some(Kind::Left),
    }
}

fn is_length(engine: &Engine, argument: &[Token]) -> bool {
    let text = engine.show(argument);
    ["pt", "cm", "mm", "in", "em", "width"].iter().any(|ending| text.trim_end().ends_with(ending))
}
