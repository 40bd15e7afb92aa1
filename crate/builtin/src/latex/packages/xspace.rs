//! xspace: a space after a command, unless punctuation follows.

use crate::tex::token::{Catcode, Token};
use crate::tex::{Engine, Meaning};

pub fn load(engine: &mut Engine, _: &[Token]) {
    engine.define("ll@xspace@exceptions", r",.'/?;:!~-)\ \/\space\footnote\footnotemark");
    engine.define("xspaceaddexceptions", r"\g@addto@macro\ll@xspace@exceptions");
    engine.command("xspace", |engine| {
        let exceptions: Vec<_> =
            engine.body_of("ll@xspace@exceptions").iter().map(|&it| engine.meaning_of(it)).collect();
        while let Some(token) = engine.peek_token() {
            let meaning = engine.meaning_of(token);
            let is_boundary =
                matches!(meaning, Meaning::Char(_, Catcode::BeginGroup | Catcode::EndGroup | Catcode::Space));
            if is_boundary || exceptions.contains(&meaning) {
                return;
            }
            if !meaning.is_expandable() {
                return engine.push_tokens(&[Token::SPACE]);
            }
            engine.next_token();
            engine.expand(token, &meaning);
        }
    });
}
