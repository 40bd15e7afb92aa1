//! Insertions and `\vadjust`: making them (§1097), the room that they take (§1008), and their delivery (§1018).

use super::PageBuilder;
use crate::engine::nest::Mode;
use crate::engine::params::{Dimen, Int, Skip};
use crate::engine::table::{Group, Kind, Register};
use crate::engine::{Engine, Run};
use crate::node::{Adjust, INFINITE_PENALTY, Insert, Node, SharedBox};
use crate::pack::{Size, vpack};
use crate::split::{best_break, prune_top};
use crate::units::Scaled;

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

impl PageBuilder {
    pub fn insert_height(&self, class: u16) -> Option<Scaled> {
        self.inserts.iter().find(|state| u16::from(state.class) == class).map(|state| state.height)
    }
}

impl Engine {
    pub(in crate::engine) fn begin_insert(&mut self) -> Run {
        let class = self.scan_bounded(254, "insertion class")?;
        self.open_insert(Group::Insert(class as u8))
    }

    pub(in crate::engine) fn begin_adjust(&mut self) -> Run {
        let is_before = self.scan_keyword("pre")?;
        self.open_insert(Group::Adjust { is_before })
    }

    fn open_insert(&mut self, group: Group) -> Run {
        self.begin_group(group)?;
        self.scan_left_brace()?;
        self.reset_paragraph_shape();
        self.nest.push(Mode::InternalVertical);
        Ok(())
    }

    /// §1100.
    pub(in crate::engine) fn end_insert(&mut self, group: Group) -> Run {
        self.end_paragraph()?;
        let (split_top_skip, split_max_depth) =
            (self.table.skip(Skip::SplitTopSkip), self.table.dimen(Dimen::SplitMaxDepth));
        let floating_penalty = self.table.int(Int::FloatingPenalty);
        self.end_group();
        let mut content = vpack(self.nest.pop().nodes, Size::NATURAL, Scaled::MAX);
        self.measure_nesting(&mut content)?;
        let (height, list) = (content.height + content.depth, content.list);
        self.nest.append(match group {
            Group::Insert(class) => Node::Insert(Box::new(Insert {
                class,
                height,
                split_top_skip,
                split_max_depth,
                floating_penalty,
                list,
            })),
            _ => Node::Adjust(Box::new(Adjust { list, before: matches!(group, Group::Adjust { is_before: true }) })),
        });
        if self.nest.depth() == 0 { self.build_page() } else { Ok(()) }
    }

    /// §993.
    fn require_vertical_box(&mut self, class: u8) -> Run {
        let misfit = self.table.box_in_place(class.into()).take_if(|content| !content.vertical);
        misfit.map_or(Ok(()), |_| self.error("Insertions can only be added to a vbox", ""))
    }

    /// Lowers the page's goal by as much of `insert` as fits.
    pub(super) fn make_room_for(&mut self, insert: &Insert) -> Run {
        self.spend(20 + insert.list.len())?;
        let [magnification, max_height, skip] = [Kind::Count, Kind::Dimen, Kind::Skip]
            .map(|kind| self.table.get(Register::numbered(kind, insert.class.into())).glue);
        let (magnification, max_height) = (magnification.width.0, max_height.width);
        let magnified = |height: Scaled| if magnification == 1000 { height } else { height / 1000 * magnification };
        let known = self.page.inserts.iter().position(|known| known.class == insert.class);
        if known.is_none() {
            self.require_vertical_box(insert.class)?;
            let height = self.table.peek_box(insert.class.into()).map_or(Scaled::ZERO, |it| it.height + it.depth);
            self.page.goal -= magnified(height) + skip.width;
            self.page.totals.add_flexibility(skip);
            self.page.inserts.push(PageInsert { class: insert.class, height, ..PageInsert::default() });
        }
        let page = &mut self.page;
        let index = known.unwrap_or(page.inserts.len() - 1);
        let state = &mut page.inserts[index];
        if state.split_at.is_some() {
            page.insert_penalties = page.insert_penalties.saturating_add(insert.floating_penalty);
            return Ok(());
        }
        state.count += 1;
        let (room, wanted) = (page.goal - page.totals.height - page.totals.depth, magnified(insert.height));
        if (wanted <= Scaled::ZERO || wanted <= room + page.totals.shrink) && insert.height + state.height <= max_height
        {
            page.goal -= wanted;
            state.height += insert.height;
            return Ok(());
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
        Ok(())
    }

    /// Moves the page's insertions into their boxes, and returns those that must wait for the next page.
    pub(super) fn deliver_inserts(&mut self, page: &mut Vec<Node>) -> Run<Vec<Node>> {
        let (mut held_over, mut states) = (Vec::new(), std::mem::take(&mut self.page.inserts));
        if self.table.int(Int::HoldingInserts) > 0 {
            return Ok(held_over);
        }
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
            self.require_vertical_box(insert.class)?;
            let register = self.table.box_in_place(insert.class.into());
            let mut content = register.take().map_or(Vec::new(), |content| content.into_inner().list);
            content.extend(part);
            let length = content.len();
            *register = Some(SharedBox::new(vpack(content, Size::NATURAL, Scaled::MAX)));
            self.spend(length)?;

            let rest = vpack(prune_top(rest.unwrap_or_default(), insert.split_top_skip), Size::NATURAL, Scaled::MAX);
            if !rest.list.is_empty() {
                (insert.height, insert.list) = (rest.height + rest.depth, rest.list);
                held_over.push(Node::Insert(insert));
            }
        }
        Ok(held_over)
    }
}
