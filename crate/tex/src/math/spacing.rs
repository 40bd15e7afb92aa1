//! The second pass: sizes fences, and puts spaces and penalties between atoms.

use super::noad::{Class, Fence, Level, Style};
use super::{Layout, Piece};
use crate::node::{INFINITE_PENALTY, Node};
use crate::pack::height_and_depth_of;
use crate::units::Scaled;

/// Rows are the left atom's class and columns the right one's. `T` is a thin space; `t`, `m` and `k`
/// are thin, medium and thick spaces that the script styles omit.
const SPACES: [&[u8; 8]; 8] =
    [b".Tmk...t", b"TT.k...t", b"mm..m..m", b"kk..k..k", b"........", b".Tmk...t", b"tt.ttttt", b"tTmkt.tt"];

impl Layout<'_> {
    pub(super) fn join(&mut self, pieces: Vec<Piece>, outer_style: Style, breakable: bool) -> Vec<Node> {
        let has_fences = matches!(pieces.first(), Some(Piece::Fence(..)));
        let (height, depth) = if has_fences { self.reach(&pieces) } else { Default::default() };
        let mut output = Vec::with_capacity(pieces.len() * 2);
        let (mut style, mut previous) = (outer_style, None);
        let mut pieces = pieces.into_iter();
        while let Some(piece) = pieces.next() {
            match piece {
                Piece::Other(node) => output.push(node),
                Piece::Style(new) => style = new,
                Piece::Fence(fence, delimiter) => {
                    style = outer_style;
                    output.extend(self.space(
                        previous,
                        if fence == Fence::Left { Class::Open } else { Class::Close },
                        style,
                    ));
                    output.push(self.fence(delimiter, height, depth, style).into());
                    previous = Some(Class::Open);
                }
                Piece::Atom(class, mut nodes) => {
                    output.extend(self.space(previous, class, style));
                    output.append(&mut nodes);
                    if breakable {
                        output.extend(self.penalty(class, pieces.as_slice().first()));
                    }
                    previous = Some(class);
                }
            }
        }
        output
    }

    /// The greatest height and depth.
    fn reach(&self, pieces: &[Piece]) -> (Scaled, Scaled) {
        pieces.iter().fold(Default::default(), |reach, piece| {
            let nodes = match piece {
                Piece::Atom(_, nodes) => &nodes[..],
                Piece::Other(rule @ Node::Rule(_)) => std::slice::from_ref(rule),
                _ => &[],
            };
            let (height, depth) = height_and_depth_of(nodes, self.families.fonts());
            (reach.0.max(height), reach.1.max(depth))
        })
    }

    fn space(&mut self, left: Option<Class>, right: Class, style: Style) -> Option<Node> {
        let kind = match SPACES[left? as usize][right as usize] {
            b'T' => 0,
            _ if style.level >= Level::Script => return None,
            b't' => 0,
            b'm' => 1,
            b'k' => 2,
            _ => return None,
        };
        Some(self.glue_node(self.params.spaces[kind], style))
    }

    fn penalty(&self, class: Class, next: Option<&Piece>) -> Option<Node> {
        let value = match (class, next?) {
            (_, Piece::Other(Node::Penalty(_)) | Piece::Atom(Class::Rel, _)) => return None,
            (Class::Bin, _) => self.params.bin_op_penalty,
            (Class::Rel, _) => self.params.rel_penalty,
            _ => return None,
        };
        (value < INFINITE_PENALTY).then(|| Node::penalty(value))
    }
}
