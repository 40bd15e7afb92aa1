//! Which items and lists lie inside which.

use crate::typeset::{ListRecord, Typeset};

/// Far more than LaTeX's six levels, since trivlists nest freely.
const DEEPEST: usize = 64;

impl Typeset {
    /// The items around a paragraph, innermost first.
    pub fn items_around(&self, paragraph: u32) -> impl Iterator<Item = usize> {
        let innermost = self.paragraphs.get(paragraph as usize).map_or(0, |record| record.item);
        let index = |number: u32| (number as usize).checked_sub(1).filter(|&item| self.list_of(item).is_some());
        std::iter::successors(index(innermost), move |&item| index(self.list_of(item)?.parent_item)).take(DEEPEST)
    }

    /// The lists around a paragraph, innermost first.
    pub fn lists_around(&self, paragraph: u32) -> Vec<usize> {
        self.items_around(paragraph).map(|item| self.items[item].list as usize).collect()
    }

    /// A list and those around it, innermost first.
    pub fn lists_outwards(&self, list: usize) -> impl Iterator<Item = usize> {
        let parent = |&inner: &usize| {
            let item = self.items.get((self.lists[inner].parent_item as usize).checked_sub(1)?)?;
            Some(item.list as usize).filter(|&outer| outer < inner)
        };
        std::iter::successors(Some(list), parent).take(DEEPEST)
    }

    pub fn list_of(&self, item: usize) -> Option<&ListRecord> {
        self.lists.get(self.items.get(item)?.list as usize)
    }
}
