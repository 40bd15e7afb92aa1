//! The output routine: from a full column to a shipped page.

use std::rc::Rc;

use super::{CLEARING_PENALTY, ENLARGEMENT, clear_page, empty_vbox, set_column_height, styles};
use crate::latex::kernel::footnotes::{self, PAGE_NOTES};
use crate::latex::kernel::{counters, hooks, lengths, parboxes};
use crate::latex::record::{INCH, Page, PageBreak};
use crate::latex::{flag, reg};
use crate::tex::node::{BoxNode, BoxRole, Node, Rule};
use crate::tex::pack::{Size, hpack, vpack};
use crate::tex::page::{FullPage, mark_text};
use crate::tex::token::Tokens;
use crate::tex::{Engine, Limit, param};
use crate::trace::Setter;
use crate::units::{Glue, Order, Scaled};

#[derive(Clone, Default)]
pub struct Output {
    pub pages: Vec<Rc<Page>>,
    pub page_breaks: Vec<PageBreak>,
    /// What `\twocolumn[…]` puts across both columns.
    pub(super) top_matter: Option<BoxNode>,
    /// The finished left column, and its first mark.
    left_column: Option<(BoxNode, Option<Tokens>)>,
}

pub fn output(engine: &mut Engine, page: FullPage) {
    let FullPage { content, ending } = page;
    let ending = PageBreak {
        penalty: ending.penalty.value,
        penalty_cause: ending.penalty.cause,
        badness: ending.badness,
        cost: ending.cost,
        goal: ending.goal,
        total: ending.total,
    };
    engine.alias("par", "@@par");
    engine.acting_as(Setter::Latex, |engine| match ending.penalty {
        CLEARING_PENALTY => clear(engine, content, ending),
        _ => finish_column(engine, content.list, ending),
    });
    set_column_height(engine, engine.dimen(reg::COLUMN_HEIGHT));
}

/// The second half of `\clearpage`, which gets an empty page. It ships the footnotes and the column that still wait.
fn clear(engine: &mut Engine, content: BoxNode, ending: PageBreak) {
    if footnotes::has_notes(engine, PAGE_NOTES) {
        finish_column(engine, vec![content.into(), Node::glue(Glue::FIL)], ending);
        return clear_page(engine);
    }
    take_enlargement(engine);
    engine
        .list
        .nodes
        .extend(content.list.into_iter().take_while(|node| matches!(node, Node::Whatsit(_) | Node::Mark(_))));
    if engine.state::<Output>().left_column.is_some() && engine.flag(flag::TWO_COLUMN) {
        engine.append_box(empty_vbox());
        clear_page(engine);
    } else {
        engine.page.dead_cycles = 0;
    }
}

fn take_enlargement(engine: &mut Engine) -> Option<BoxNode> {
    let reg = engine.insert_class(ENLARGEMENT).content;
    engine.take_box(reg)
}

fn finish_column(engine: &mut Engine, nodes: Vec<Node>, ending: PageBreak) {
    let first_mark = nodes.iter().find_map(mark_text);
    let breaks = &mut engine.state::<Output>().page_breaks;
    breaks.push(ending);
    let role = BoxRole::Column(breaks.len() as u32 - 1);
    let column = BoxNode { role, ..make_column(engine, nodes) };
    lengths::copy_globally(engine, param::MAX_DEPTH, reg::NORMAL_MAX_DEPTH);
    if !engine.flag(flag::TWO_COLUMN) {
        return ship(engine, column);
    }
    match engine.state::<Output>().left_column.take() {
        None => engine.state::<Output>().left_column = Some((column, first_mark)),
        Some((left, left_mark)) => {
            engine.page.marks.first = left_mark.or(engine.page.marks.first.take());
            let body = join_columns(engine, left, column);
            ship(engine, body);
        }
    }
}

fn make_column(engine: &mut Engine, nodes: Vec<Node>) -> BoxNode {
    let has_notes = footnotes::has_notes(engine, PAGE_NOTES);
    let max_depth = engine.dimen(reg::NORMAL_MAX_DEPTH);
    let nodes =
        if has_notes { nodes } else { start_filling_at_baseline(nodes, max_depth.min(engine.dimen(param::MAX_DEPTH))) };
    let text = engine.vbox(Size::NATURAL, |engine| {
        engine.pass_length(param::BOX_MAX_DEPTH, max_depth.into());
        engine.list.nodes = nodes;
        footnotes::put_notes(engine, PAGE_NOTES);
    });
    let (mut nodes, bottom) = (run_vertically(engine, "@texttop"), run_vertically(engine, "@textbottom"));
    nodes.extend(text.list);
    nodes.push(Node::glue(-text.depth));
    let height = engine.dimen(reg::COLUMN_HEIGHT);
    let fit = |nodes: Vec<Node>, height| vpack(nodes, Size::Exactly(height), Scaled::MAX);
    match take_enlargement(engine) {
        Some(extra) if extra.width.is_zero() => {
            nodes.extend(bottom);
            fit(vec![fit(nodes, height - extra.height).into(), Node::glue(Glue::SS)], height)
        }
        Some(_) => {
            let natural = vpack(nodes, Size::NATURAL, Scaled::MAX);
            let slack = Node::glue(height - natural.height + finite_shrink(&natural.list));
            fit(natural.list.into_iter().chain([slack]).chain(bottom).collect(), height)
        }
        None => {
            nodes.extend(bottom);
            fit(nodes, height)
        }
    }
}

/// Where a column ends in glue that fills it, the depth of its last line takes no room.
fn start_filling_at_baseline(mut nodes: Vec<Node>, max_depth: Scaled) -> Vec<Node> {
    let fills = |node: &mut Node| node.as_glue().is_some_and(|skip| skip.glue.stretch_order != Order::Finite);
    let Some(filling) = nodes.pop_if(fills) else { return nodes };
    let BoxNode { mut list, depth, .. } = vpack(nodes, Size::NATURAL, max_depth);
    list.extend((depth > Scaled::ZERO).then(|| Node::glue(-depth)));
    list.push(filling);
    list
}

fn finite_shrink(nodes: &[Node]) -> Scaled {
    let glues = nodes.iter().filter_map(Node::as_glue).map(|skip| skip.glue);
    glues.filter(|glue| glue.shrink_order == Order::Finite).map(|glue| glue.shrink).sum()
}

fn run_vertically(engine: &mut Engine, name: &str) -> Vec<Node> {
    engine.vbox(Size::NATURAL, |engine| engine.call(name)).list
}

fn join_columns(engine: &mut Engine, left: BoxNode, right: BoxNode) -> BoxNode {
    let width = Size::Exactly(engine.dimen(reg::COLUMN_WIDTH));
    let [left, right] =
        [left, right].map(|column| hpack(vec![column.into(), Node::glue(Glue::SS)], width, &engine.fonts));
    let rule = Node::Rule(Rule { width: Some(engine.dimen(reg::COLUMN_SEP_RULE)), ..Rule::default() });
    let nodes = vec![left.into(), Node::glue(Glue::FIL), rule, Node::glue(Glue::FIL), right.into()];
    let columns = hpack(nodes, Size::Exactly(engine.dimen(reg::TEXT_WIDTH)), &engine.fonts).into();
    match engine.state::<Output>().top_matter.take() {
        Some(matter) => {
            let matter = BoxNode { role: BoxRole::TopMatter, ..matter };
            let nodes = vec![matter.into(), Node::glue(engine.length(reg::DOUBLE_TEXT_FLOAT_SEP)), columns];
            vpack(nodes, Size::Exactly(engine.dimen(reg::TEXT_HEIGHT)), Scaled::MAX)
        }
        None => vpack(vec![columns], Size::NATURAL, Scaled::MAX),
    }
}

fn ship(engine: &mut Engine, body: BoxNode) {
    let was_new_list = engine.flag(flag::NEW_LIST);
    engine.global().set_flag(flag::NEW_LIST, false);
    let mut content = engine.vbox(Size::NATURAL, |engine| {
        reset_for_running_heads(engine);
        (hooks::of(engine).write_labels)(engine, &body);
        let side = styles::choose(engine);
        let shift = engine.dimen(side.margin) + engine.dimen(param::HOFFSET);
        let page = engine.vbox(Size::NATURAL, |engine| frame_body(engine, body, &side));
        engine.vskip(engine.dimen(reg::TOP_MARGIN) + engine.dimen(param::VOFFSET));
        engine.append_box(BoxNode { shift, ..page });
    });
    engine.global().set_flag(flag::NEW_LIST, was_new_list);
    engine.count_leaders_on(&mut content);
    let (width, height) = (engine.dimen(reg::PAPER_WIDTH), engine.dimen(reg::PAPER_HEIGHT));
    let page = Rc::new(Page { content, width, height, origin: [INCH; 2], magnification: 1000, ..Page::default() });
    let pages = &mut engine.state::<Output>().pages;
    let count = pages.len();
    pages.extend((count < Limit::Pages.capacity()).then_some(page));
    engine.check_limit(Limit::Pages, count);
    engine.page.dead_cycles = 0;
    lengths::copy_globally(engine, reg::COLUMN_HEIGHT, reg::TEXT_HEIGHT);
    counters::step(engine, "page");
}

fn reset_for_running_heads(engine: &mut Engine) {
    parboxes::restore_defaults(engine);
    engine.set_int(param::LIST_INDEX, 0);
    engine.set_int(param::ITEM_INDEX, 0);
    engine.set_int(param::LANGUAGE, 0);
    for name in ["reset@font", "normalsize", "normalsfcodes"] {
        engine.call(name);
    }
    for name in ["label", "index", "glossary"] {
        engine.alias(name, "@gobble");
    }
    for register in [param::BASELINE_SKIP, param::LINE_SKIP, param::LINE_SKIP_LIMIT] {
        engine.pass_length(register, Glue::ZERO.into());
    }
}

fn frame_body(engine: &mut Engine, body: BoxNode, side: &styles::Side) {
    let line = |engine: &mut Engine, name: &str| {
        engine.hbox(Size::Exactly(engine.dimen(reg::TEXT_WIDTH)), |engine| {
            engine.call("normalcolor");
            engine.call(name);
        })
    };
    let head = vec![Node::glue(Glue::FIL), line(engine, side.head).into()];
    let head = vpack(head, Size::Exactly(engine.dimen(reg::HEAD_HEIGHT)), Scaled::MAX);
    engine.append_box(BoxNode { depth: Scaled::ZERO, ..head });
    engine.vskip(engine.length(reg::HEAD_SEP));
    engine.append_box(body);
    engine.pass_length(param::BASELINE_SKIP, engine.length(reg::FOOT_SKIP));
    let foot = line(engine, side.foot);
    engine.append_box(foot);
}
