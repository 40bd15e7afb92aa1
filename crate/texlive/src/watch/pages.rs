//! Columns and their breaks, and the last touches to a page.

use std::collections::HashMap;

use listlens_record::typeset::PageBreak;
use listlens_tex::cause::CauseId;
use listlens_tex::engine::{self, Engine, Token};
use listlens_tex::node::{BoxNode, BoxRole, GlueRole, Node};

use super::vocabulary::Role;

#[derive(Clone, Default)]
pub struct Pages {
    pub breaks: Vec<PageBreak>,
    pub has_run_last_hook: bool,
    /// The output routine also runs to place a float, and then makes no column.
    latest_break: Option<PageBreak>,
    /// Whether the page on its way out has its text marked.
    has_text: bool,
    /// The glue around labels that have no box: before one with its item's index, and after it.
    label_edges: HashMap<CauseId, Option<u32>>,
}

impl Pages {
    pub fn note_break(&mut self, ending: &engine::PageBreak) {
        let engine::PageBreak { penalty, badness, cost, goal, total } = *ending;
        let (penalty, penalty_cause) = (penalty.value, penalty.cause);
        self.latest_break = Some(PageBreak { penalty, penalty_cause, badness, cost, goal, total });
    }

    /// `name` is that of the box that holds the finished column, or for `Role::Page` all the text of the page.
    pub fn mark_column(&mut self, engine: &mut Engine, name: Token, role: Role) {
        if engine.is_output_active() {
            engine.set_tag(0);
        }
        let Some(content) = engine.box_named(name) else { return };
        self.has_text = true;
        match self.latest_break.take().filter(|_| role == Role::Column) {
            Some(ending) => {
                content.role = BoxRole::Column(self.breaks.len() as u32);
                self.breaks.push(ending);
            }
            None if content.role == BoxRole::Plain => content.role = BoxRole::TopMatter,
            None => {}
        }
    }

    pub fn expect_loose_label(&mut self, item: u32, before: CauseId, after: CauseId) {
        if after != CauseId::NONE {
            self.label_edges.extend([(before, Some(item)), (after, None)]);
        }
    }

    pub fn ends_loose_label(&self, cause: CauseId) -> bool {
        cause != CauseId::NONE && self.label_edges.get(&cause) == Some(&None)
    }

    pub fn ship(&mut self, page: &mut BoxNode) {
        if !std::mem::take(&mut self.has_text) && page.role == BoxRole::Plain {
            page.role = BoxRole::TopMatter;
        }
        if !self.label_edges.is_empty() {
            self.mark_loose_labels(page);
        }
    }

    /// The glue is set by now, so an empty box changes nothing.
    fn mark_loose_labels(&self, content: &mut BoxNode) {
        for index in (0..content.list.len()).rev() {
            match &mut content.list[index] {
                Node::Box(inner) => self.mark_loose_labels(inner),
                Node::Glue(glue) if glue.cause != CauseId::NONE => match self.label_edges.get(&glue.cause) {
                    Some(&Some(item)) => {
                        let start = BoxNode { role: BoxRole::LabelStart(item), ..BoxNode::default() };
                        content.list.insert(index + 1, start.into());
                    }
                    Some(None) => glue.role = GlueRole::AfterLabel,
                    None => {}
                },
                _ => {}
            }
        }
    }
}
