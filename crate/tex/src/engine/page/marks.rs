//! Marks (§382), and `\vsplit` (§977), which has marks of its own.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::engine::command::MarkKind;
use crate::engine::params::{Dimen, Int, Skip};
use crate::engine::token::{Token, Tokens};
use crate::engine::{Engine, Run};
use crate::node::{Mark, Node, SharedBox};
use crate::pack::{Size, vpack};
use crate::split::{best_break, prune_top, starts_page};
use crate::units::Scaled;

/// By class, and then by kind.
#[derive(Clone, Default)]
pub(in crate::engine) struct Marks(BTreeMap<u16, [Option<Tokens>; 5]>);

impl Marks {
    pub fn get(&self, class: u16, kind: MarkKind) -> Tokens {
        self.0.get(&class).and_then(|marks| marks[kind as usize].clone()).unwrap_or_default()
    }

    pub(super) fn weight(&self) -> usize {
        self.0.values().flatten().flatten().map(Tokens::weight).sum()
    }

    /// Enters the list's marks as `first` and `last`.
    fn note(&mut self, list: &[Node], first: MarkKind, last: MarkKind) {
        for node in list {
            if let Node::Mark(Mark { class, text }) = node {
                let (marks, text) = (self.0.entry(*class).or_default(), text.downcast_ref::<Tokens>().cloned());
                marks[first as usize] = marks[first as usize].take().or(text.clone());
                marks[last as usize] = text;
            }
        }
    }

    /// §1012.
    pub(super) fn note_page(&mut self, page: &[Node]) {
        for [top, first, bottom, ..] in self.0.values_mut() {
            (*top, *first) = (bottom.clone(), None);
        }
        self.note(page, MarkKind::First, MarkKind::Bottom);
        for [top, first, ..] in self.0.values_mut() {
            *first = first.take().or(top.clone());
        }
    }
}

impl Engine {
    /// §1101.
    pub(in crate::engine) fn append_mark(&mut self, has_class: bool, name: Token) -> Run {
        let class = if has_class { self.scan_register_number()? } else { 0 };
        let text = Rc::new(self.scan_text(name, true)?);
        self.nest.append(Node::Mark(Mark { class, text }));
        Ok(())
    }

    pub(in crate::engine) fn split_box(&mut self) -> Run<Option<SharedBox>> {
        let number = self.scan_register_number()?;
        if !self.scan_keyword("to")? {
            self.error("Missing `to' inserted", "")?;
        }
        let height = self.scan_dimen()?;
        self.page.split_discards.clear();
        for [.., first, bottom] in self.page.marks.0.values_mut() {
            (*first, *bottom) = (None, None);
        }
        if self.table.peek_box(number).is_some_and(|content| !content.vertical) {
            return self.error("\\vsplit needs a \\vbox", "").map(|()| None);
        }
        let Some(whole) = self.table.box_in_place(number).take() else { return Ok(None) };
        let (mut list, max_depth) = (whole.into_inner().list, self.table.dimen(Dimen::SplitMaxDepth));
        self.spend(10 + list.len())?;
        let rest = list.split_off(best_break(&list, height, max_depth).0);
        list.iter_mut().for_each(|node| _ = node.make_shrink_finite());
        self.page.marks.note(&list, MarkKind::SplitFirst, MarkKind::SplitBottom);
        if self.table.int(Int::SavingVDiscards) > 0 {
            let top = rest.iter().take_while(|node| !starts_page(node));
            self.page.split_discards = top.filter(|node| !node.precedes_break()).cloned().collect();
        }
        let rest = prune_top(rest, self.table.skip(Skip::SplitTopSkip));
        if !rest.is_empty() {
            *self.table.box_in_place(number) = Some(SharedBox::new(vpack(rest, Size::NATURAL, Scaled::MAX)));
        }
        let part = vpack(list, Size::Exactly(height), max_depth);
        self.nest.last_badness = part.badness;
        Ok(Some(SharedBox::new(part)))
    }
}
