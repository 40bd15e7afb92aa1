//! `\shipout` (§638).

use std::rc::Rc;

use super::Deferred;
use crate::document::Page;
use crate::engine::limits::{Limit, weigh};
use crate::engine::params::{Dimen, Int, Toks};
use crate::engine::{Engine, Run};
use crate::node::{BoxNode, Extension, Node, Whatsit};
use crate::ship::{Visitor, ship_at};
use crate::units::Scaled;

/// The whatsits that act when their page is shipped out, each with its position.
#[derive(Default)]
struct Agenda<'a> {
    items: Vec<(&'a Extension, Scaled, Scaled)>,
    /// Nothing is written from inside leaders (§1374).
    open_leaders: i32,
}

impl<'a> Visitor<'a> for Agenda<'a> {
    fn leaders(&mut self, begin: bool) {
        self.open_leaders += if begin { 1 } else { -1 };
    }

    fn whatsit(&mut self, whatsit: &'a Whatsit, x: Scaled, y: Scaled) {
        if let Whatsit::Extension(extension) = whatsit
            && matches!((&**extension, self.open_leaders), (Extension::Deferred(_), 0) | (Extension::SavePosition, _))
        {
            self.items.push((extension, x, y));
        }
    }
}

/// At least the number of nodes that a walk over the box meets, each copy of leaders among them.
pub(super) fn count_marks(content: &BoxNode) -> usize {
    let counts = content.list.iter().map(|node| match node {
        Node::Box(inner) => count_marks(inner),
        Node::Leaders(leaders) if let Node::Box(inner) = &leaders.content => {
            let (set, glue) = (content.glue_set, leaders.glue);
            let size = f64::from(glue.width.0) + set.ratio * f64::from(set.part(glue).0);
            let unit = if content.vertical { inner.height + inner.depth } else { inner.width };
            let copies = if unit.0 > 0 { (size / f64::from(unit.0)) as usize } else { 0 };
            count_marks(inner).saturating_mul(copies.saturating_add(1))
        }
        _ => 1,
    });
    counts.fold(1, usize::saturating_add)
}

impl Engine {
    pub(in crate::engine) fn ship_out(&mut self, mut content: BoxNode) -> Run {
        self.page.dead_cycles = 0;
        let marks = count_marks(&content);
        self.require(Limit::Pages, self.output.pages.len())?;
        self.require(Limit::Marks, marks)?;
        self.spend(100 + marks)?;
        let total_height = content.height + content.depth;
        if [content.width, content.height, content.depth, total_height].iter().any(|&size| size > Scaled::MAX) {
            return self.error("Huge page cannot be shipped out", "");
        }
        self.reflect(&mut content);
        self.observe(|observer, engine| observer.shipping(engine, &mut content));
        let dimen = |parameter| self.table.dimen(parameter);
        let origin =
            [dimen(Dimen::PdfHorigin) + dimen(Dimen::Hoffset), dimen(Dimen::PdfVorigin) + dimen(Dimen::Voffset)];
        let side =
            |given: Scaled, size: Scaled, margin: Scaled| if given.is_zero() { size + margin * 2 } else { given };
        let width = side(dimen(Dimen::PdfPageWidth), content.width, origin[0]);
        let height = side(dimen(Dimen::PdfPageHeight), total_height, origin[1]);

        let mut agenda = Agenda::default();
        ship_at(&content, origin[0], origin[1] + content.height, &mut agenda);
        for (extension, x, y) in agenda.items {
            match extension {
                Extension::Deferred(work) if let Some(work) = work.downcast_ref::<Deferred>() => {
                    self.carry_out(work)?
                }
                _ => self.output.latest.position = [x, height - y],
            }
        }
        let [resources, attributes] = [Toks::PdfPageResources, Toks::PdfPageAttr].map(|parameter| {
            let mut text = Vec::new();
            self.print_tokens(&self.table.tokens(parameter), &mut text);
            text
        });
        self.output.weight += weigh(&content) + resources.len() + attributes.len();
        let magnification = self.table.int(Int::Mag);
        let page = Page { content, width, height, origin, magnification, resources, attributes, ..Page::default() };
        self.output.pages.push(Rc::new(page));
        self.pause_if_overdue();
        Ok(())
    }
}
