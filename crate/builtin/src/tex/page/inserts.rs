//! Insertions, such as footnotes: the room they take, and splitting those that do not fit.

use super::split::{best_break, prune_top};
use crate::tex::node::{INFINITE_PENALTY, Insert, Node};
use crate::tex::pack::{Size, vpack};
use crate::tex::registers::Bank;
use crate::tex::registers::Reg;
use crate::tex::{Count, Engine, Length};
use crate::units::Scaled;

/// The four registers that share an insertion's number.
#[derive(Clone, Copy)]
pub struct InsertClass {
    pub content: Reg,
    /// In thousandths: how much of an insertion's height the page loses.
    pub magnification: Count,
    pub max_height: Length,
    pub skip: Length,
}

/// What the current page holds of one class.
#[derive(Clone, Default)]
pub(super) struct PageInsert {
    class: u8,
    height: Scaled,
    /// How many insertions have been accepted, and how many had been at the best break.
    count: usize,
    count_at_best: usize,
    /// Where the last accepted one is to be broken.
    split_at: Option<usize>,
}

impl PageInsert {
    pub fn note_best_break(&mut self) {
        self.count_at_best = self.count;
    }
}

impl Engine {
    pub fn insert_class(&mut self, class: u8) -> InsertClass {
        InsertClass {
            content: self.box_register(class.into()),
            magnification: self.numbered_register(Bank::Count, class.into()).into(),
            max_height: self.numbered_register(Bank::Dimen, class.into()).into(),
            skip: self.numbered_register(Bank::Skip, class.into()).into(),
        }
    }

    /// Lowers the page's goal by as much of `insert` as fits.
    pub(super) fn make_room_for(&mut self, insert: &Insert) {
        // One that does not fit comes back on every page until it does.
        self.spend(40);
        let class = self.insert_class(insert.class);
        let (magnification, max_height) = (self.int(class.magnification), self.dimen(class.max_height));
        let magnified = |height: Scaled| if magnification == 1000 { height } else { height / 1000 * magnification };
        let index = self.page.inserts.iter().position(|known| known.class == insert.class).unwrap_or_else(|| {
            let height = self.peek_box(class.content).map_or(Scaled::ZERO, |content| content.height + content.depth);
            let skip = self.length(class.skip).glue;
            self.page.goal -= magnified(height) + skip.width;
            self.page.totals.add_flexibility(skip);
            self.page.inserts.push(PageInsert { class: insert.class, height, ..PageInsert::default() });
            self.page.inserts.len() - 1
        });
        let page = &mut self.page;
        let state = &mut page.inserts[index];
        if state.split_at.is_some() {
            page.insert_penalties = page.insert_penalties.saturating_add(insert.floating_penalty);
            return;
        }
        state.count += 1;
        let (room, wanted) = (page.goal - page.totals.height - page.totals.depth, magnified(insert.height));
        if (wanted <= Scaled::ZERO || wanted <= room + page.totals.shrink) && insert.height + state.height <= max_height
        {
            page.goal -= wanted;
            state.height += insert.height;
            return;
        }
        let allowed = match magnification {
            ..=0 => Scaled::MAX,
            1000 => room,
            _ => room / magnification * 1000,
        };
        let (at, height) = best_break(&insert.list, allowed.min(max_height - state.height), insert.split_max_depth);
        state.height += height;
        state.split_at = Some(at);
        page.goal -= magnified(height);
        page.insert_penalties = page.insert_penalties.saturating_add(match insert.list.get(at) {
            Some(Node::Penalty(penalty)) => penalty.value,
            Some(_) => 0,
            None => -INFINITE_PENALTY,
        });
    }

    /// Moves the page's insertions into their boxes, and returns those that must wait for the next page.
    pub(super) fn deliver_inserts(&mut self, page: &mut Vec<Node>) -> Vec<Node> {
        let mut held_over = Vec::new();
        let mut states = std::mem::take(&mut self.page.inserts);
        for node in page.extract_if(.., |node| matches!(node, Node::Insert(_))) {
            let Node::Insert(mut insert) = node else { continue };
            let Some(state) = states.iter_mut().find(|state| state.class == insert.class && state.count_at_best > 0)
            else {
                held_over.push(Node::Insert(insert));
                continue;
            };
            state.count_at_best -= 1;
            state.count -= 1;
            let mut part = std::mem::take(&mut insert.list);
            let rest = state.split_at.filter(|_| state.count == 0).map(|at| part.split_off(at.min(part.len())));
            let reg = self.box_register(insert.class.into());
            let mut content = self.take_box(reg).map_or(Vec::new(), |content| content.list);
            content.extend(part);
            self.spend(content.len());
            self.global().set_box(reg, Some(vpack(content, Size::NATURAL, Scaled::MAX)));

            let rest = vpack(prune_top(rest.unwrap_or_default(), insert.split_top_skip), Size::NATURAL, Scaled::MAX);
            if !rest.list.is_empty() {
                (insert.height, insert.list) = (rest.height + rest.depth, rest.list);
                held_over.push(Node::Insert(insert));
            }
        }
        held_over
    }
}
