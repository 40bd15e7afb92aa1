//! Lines with nothing on them, which nobody typed.

use listlens_record::source::Span;
use listlens_scene::survey::{Row, Survey};
use listlens_scene::{Layout, points};
use listlens_tex::node::{BoxNode, BoxRole, Node, Whatsit};
use listlens_tex::units::Scaled;

use super::{Adviser, Cure};
use crate::edit::syntax;
use crate::words;

/// A line that is nearer than this to the next takes no room.
const LEAST_ROOM: Scaled = Scaled::pt(3);
/// What starts a paragraph and prints nothing, and what it is called.
const UNSEEN: [(&str, &str); 3] = [
    (r"\strut", "A strut"),
    (r"\textcolor \color", "A change of colour"),
    (r"~ \  \, \quad \qquad \space \hfill \hspace \mbox \null \noindent \indent \leavevmode", "A stray space"),
];
const CELL_ENDS: [&str; 4] = [r"\\", "&", r"\tabularnewline", r"\end"];

/// Whether nothing in the list prints, but for labels if `ignores_labels`.
pub(super) fn is_blank(content: &BoxNode, ignores_labels: bool) -> bool {
    content.list.iter().all(|node| match node {
        Node::Box(inner) => match inner.role {
            BoxRole::Label(_) | BoxRole::LabelStart(_) => ignores_labels,
            BoxRole::Image(_) | BoxRole::Form(_) | BoxRole::Placeholder => false,
            _ => is_blank(inner, ignores_labels),
        },
        Node::Rule(rule) => rule.width == Some(Scaled::ZERO),
        Node::Whatsit(whatsit @ Whatsit::Extension(_)) => !whatsit.draws(),
        Node::Leaders(_) | Node::Discretionary(_) => false,
        _ => node.as_char().is_none(),
    })
}

fn text_of(layout: &Layout, row: &Row) -> Span {
    layout.typeset.paragraphs.get(row.paragraph as usize).map(|it| it.span).unwrap_or_default()
}

impl Adviser<'_> {
    pub(super) fn empty_lines(&mut self, survey: &Survey) {
        let typeset = &self.layout.typeset;
        let mut next = vec![None; survey.rows.len()];
        survey
            .intervals
            .iter()
            .for_each(|it| it.above.into_iter().for_each(|above| next[above] = Some(&survey.rows[it.below])));
        for (index, row) in survey.rows.iter().enumerate().filter(|(_, row)| row.in_column && is_blank(row.node, false))
        {
            let (above, below) = (survey.intervals[index].above.map(|above| &survey.rows[above]), next[index]);
            let own = typeset.lists_around(row.paragraph);
            let other_list = |other: Option<&Row>| {
                let other = other.filter(|other| (other.y - row.y).abs() > LEAST_ROOM)?;
                typeset
                    .lists_around(other.paragraph)
                    .into_iter()
                    .rfind(|list| !own.contains(list) && !typeset.lists[*list].is_trivlist)
            };
            let is_after_display = above.is_some_and(|it| it.node.role == BoxRole::Display(row.paragraph));
            if matches!(row.node.role, BoxRole::Display(_))
                || above.is_some_and(|it| it.paragraph == row.paragraph) && !is_after_display
            {
                continue;
            }
            match (other_list(above), other_list(below)) {
                _ if is_after_display => self.line_after_display(row, own.first().copied()),
                (Some(list), _) => self.line_beside_list(row, list, "below"),
                (_, Some(list)) => self.line_beside_list(row, list, "above"),
                _ => {}
            }
        }
    }

    fn line_beside_list(&mut self, row: &Row, list: usize, side: &str) {
        let layout = self.layout;
        let record = &layout.typeset.lists[list];
        let token = Span::of_token(&layout.source, text_of(layout, row).start);
        let command = token.text(&layout.source);
        let is_among =
            |names: &str| names.split(' ').any(|name| name == command.trim_end()) && !command.trim().is_empty();
        if let Some((_, what)) = UNSEEN.iter().find(|(names, _)| is_among(names)) {
            // `\textcolor` has two arguments, of which the second holds the list.
            let first = syntax::argument_after(
                layout,
                syntax::argument_after(layout, token.end, '[', ']').unwrap_or(token).end,
                '{',
                '}',
            );
            let written = token.join(
                first
                    .filter(|_| matches!(command, r"\hspace" | r"\mbox" | r"\textcolor" | r"\color"))
                    .unwrap_or_default(),
            );
            self.advise("empty-line", written, &|| {
                let message = format!(
                    "{what} makes an empty line {side} {}: {command} starts a paragraph with nothing in it.",
                    words::list_name(layout, list)
                );
                let cure =
                    match syntax::argument_after(layout, written.end, '{', '}').filter(|_| command == r"\textcolor") {
                        Some(text) => {
                            let color = Span { start: token.end, end: written.end }.text(&layout.source);
                            Cure::by(
                                r"Use \color, which starts none",
                                vec![words::edit(layout, token.start, text.start + 1, &format!(r"{{\color{color}"))],
                            )
                        }
                        None => Cure::by(
                            &format!("Remove {}", written.text(&layout.source)),
                            vec![syntax::removal(layout, written)],
                        ),
                    };
                (message, vec![cure])
            });
        } else if row.boxed.is_some() && side == "below" && !record.end.is_none() {
            let after = words::after(layout, syntax::next_thing(layout, record.end.end));
            if CELL_ENDS.iter().any(|end| after.starts_with(end)) {
                self.advise("empty-line", record.end, &|| {
                    let message =
                        "A cell ends with a strut. After a list the strut starts a new paragraph, which is an empty line.";
                    (message.into(), vec![super::boxes::in_minipage(layout, record, r"\linewidth")])
                });
            }
        }
    }

    /// The paragraph goes on after a display, so the least thing there is a line.
    fn line_after_display(&mut self, row: &Row, list: Option<usize>) {
        let layout = self.layout;
        let text = text_of(layout, row);
        let written = text.text(&layout.source);
        let ends = [r"\]", "$$", r"\end{"].into_iter().filter_map(|end| written.rfind(end).map(|at| (at, end)));
        let Some(((at, end), _)) = ends.max().zip(list) else { return };
        let length =
            if end.ends_with('{') { written[at..].find('}').map_or(end.len(), |it| it + 1) } else { end.len() };
        let start = syntax::next_thing(layout, text.start + (at + length) as u32);
        let rest = Span { start, end: syntax::next_thing(layout, text.end).max(start) };
        let stray = rest.text(&layout.source).trim_end();
        let rest = if stray.is_empty() {
            Span::of_token(&layout.source, start)
        } else {
            Span { end: start + stray.len() as u32, ..rest }
        };
        self.advise("empty-line", rest, &|| {
            let message = "After a display the paragraph goes on, so what follows it here makes an empty line, though it prints nothing.";
            (message.into(), vec![Cure::by(&format!("Remove {}", rest.text(&layout.source)), vec![syntax::removal(layout, rest)])])
        });
    }

    pub(super) fn displays_at_labels(&mut self, survey: &Survey) {
        let layout = self.layout;
        for interval in
            survey.intervals.iter().filter(|it| matches!(survey.rows[it.below].node.role, BoxRole::Display(_)))
        {
            let label = survey.labels.iter().rfind(|label| Some(label.row) == interval.above && label.ink.is_some());
            let Some(label) = label.filter(|label| is_blank(survey.rows[label.row].node, true)) else { continue };
            let Some(item) = layout.typeset.items.get(label.item) else { continue };
            if item.command.text(&layout.source) != r"\item" {
                continue;
            }
            let drop = survey.rows[interval.below].y - survey.rows[label.row].y;
            let at = syntax::next_thing(layout, item.command.join(item.label).end);
            self.advise("item-starts-with-display", item.command, &|| {
                let message = format!("A display always starts a new line, so the label is left on an empty line of its own, {} above the formula.", points(drop));
                (message, Vec::from_iter(in_line(layout, at)))
            });
        }
    }
}

/// Makes the display at `at` a formula in the line, with its first row at the label. It must have no number to lose.
fn in_line(layout: &Layout, at: u32) -> Option<Cure> {
    let (begin, end, inner) = match syntax::environment_at(layout, at) {
        Some(display) => {
            let inner = match display.name {
                "align*" | "flalign*" => "aligned",
                "alignat*" => "alignedat",
                "gather*" => "gathered",
                "equation*" | "displaymath" => "",
                _ => return None,
            };
            (display.begin, display.end, inner)
        }
        None => {
            let (_, closing) = [(r"\[", r"\]"), ("$$", "$$")]
                .into_iter()
                .find(|(opening, _)| words::after(layout, at).starts_with(opening))?;
            let end = at + 2 + words::after(layout, at + 2).find(closing)? as u32;
            (Span { start: at, end: at + 2 }, Span { start: end, end: end + 2 }, "")
        }
    };
    let [opening, closing] = match inner {
        "" => [r"$\displaystyle ".into(), "$".into()],
        _ => [format!(r"$\begin{{{inner}}}[t]"), format!(r"\end{{{inner}}}$")],
    };
    let edits =
        vec![words::edit(layout, begin.start, begin.end, &opening), words::edit(layout, end.start, end.end, &closing)];
    Some(Cure::by("Set it in the label's line", edits))
}
