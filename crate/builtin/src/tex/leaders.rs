//! Leaders are the one way in which a small page can ask for billions of marks, so they are counted before it is drawn.

use super::Engine;
use super::node::{BoxNode, Leaders, Node};

/// Pages are searched only once a document has made leaders of a box.
#[derive(Clone, Default)]
struct HasBoxLeaders(bool);

impl Engine {
    pub fn append_leaders(&mut self, leaders: Leaders) {
        self.state::<HasBoxLeaders>().0 |= matches!(leaders.content, Node::Box(_));
        self.append(Node::Leaders(Box::new(leaders)));
    }

    /// Past the limit, the page loses its leaders.
    pub fn count_leaders_on(&mut self, page: &mut BoxNode) {
        if self.state::<HasBoxLeaders>().0 && !self.admit_leaders(nodes_drawn(page, &page.list, false) as usize) {
            blank_leaders(&mut page.list);
        }
    }
}

fn blank_leaders(list: &mut [Node]) {
    for node in list {
        match node {
            Node::Box(inner) => blank_leaders(&mut inner.list),
            Node::Discretionary(choice) => blank_leaders(&mut choice.no_break),
            Node::Leaders(leaders) => leaders.content = BoxNode::default().into(),
            _ => {}
        }
    }
}

/// How many nodes are drawn from `list` by leaders. Floats, since nested leaders multiply.
fn nodes_drawn(within: &BoxNode, list: &[Node], is_repeated: bool) -> f64 {
    let inner = list.iter().map(|node| match node {
        Node::Box(inner) => nodes_drawn(inner, &inner.list, is_repeated),
        Node::Discretionary(choice) => nodes_drawn(within, &choice.no_break, is_repeated),
        Node::Leaders(leaders) => match &leaders.content {
            Node::Box(inner) => copies(within, leaders, inner) * (1.0 + nodes_drawn(inner, &inner.list, true)),
            _ => 0.0,
        },
        _ => 0.0,
    });
    (inner.sum::<f64>() + if is_repeated { list.len() as f64 } else { 0.0 }).min(u32::MAX.into())
}

/// At least as many as will be drawn.
fn copies(within: &BoxNode, leaders: &Leaders, content: &BoxNode) -> f64 {
    let size = f64::from(leaders.glue.width.0).abs() + within.glue_set.change(leaders.glue).abs();
    let unit = if within.vertical { content.height + content.depth } else { content.width };
    // TeX allows leaders ten scaled points of slack, and rounding may add one.
    if unit.0 > 0 { (size + 11.0) / f64::from(unit.0) } else { 0.0 }
}
