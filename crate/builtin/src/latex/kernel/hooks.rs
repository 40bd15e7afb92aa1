//! Where the kernel needs what is built on it. A hook that a format leaves unset gives the document up.

use crate::source::Span;
use crate::tex::Engine;
use crate::tex::node::BoxNode;
use crate::tex::token::Token;
use crate::trace::Cs;

/// One that is no accent of the font's. A number is its place in the font.
#[derive(Clone, Copy)]
pub enum Mark {
    CommaAbove,
    CommaBelow,
    DotBelow,
    BarBelow(u8),
    HookInTheMiddle(u8),
    HookAtTheRight(u8),
}

#[derive(Clone, Copy)]
pub struct Hooks {
    /// Gets the name and the options.
    pub load_class: fn(&mut Engine, &str, &str),
    pub load_package: fn(&mut Engine, &str, &[Token]),
    /// Gets the file's name, and the code that runs if it exists.
    pub file_exists: fn(&mut Engine, &str, &str) -> bool,
    /// Adds a box that is centred on the axis of formulas.
    pub append_centered: fn(&mut Engine, BoxNode),
    /// Whether pdfLaTeX could know a name that is undefined here.
    pub may_exist: fn(&mut Engine, Cs) -> bool,
    pub undefined_counter: fn(&mut Engine, &str),
    pub undefined_environment: fn(&mut Engine, &str),
    pub undefined_page_style: fn(&mut Engine, &str),
    /// Sets text with a mark that is laid over or under it.
    pub overlay_mark: fn(&mut Engine, Mark, &[Token]),
    /// Gets the body of a page that is about to be shipped out.
    pub write_labels: fn(&mut Engine, &BoxNode),
    /// The preamble has been read, up to the `\begin{document}` at this place.
    pub after_preamble: fn(&mut Engine, Span),
}

impl Default for Hooks {
    fn default() -> Self {
        fn decline(engine: &mut Engine) -> bool {
            engine.give_up();
            false
        }
        Self {
            load_class: |engine, _, _| engine.give_up(),
            load_package: |engine, _, _| engine.give_up(),
            file_exists: |engine, _, _| decline(engine),
            append_centered: |engine, _| engine.give_up(),
            may_exist: |engine, _| decline(engine),
            undefined_counter: |engine, _| engine.give_up(),
            undefined_environment: |engine, _| engine.give_up(),
            undefined_page_style: |engine, _| engine.give_up(),
            overlay_mark: |engine, _, _| engine.give_up(),
            write_labels: |_, _| {},
            after_preamble: |_, _| {},
        }
    }
}

pub fn of(engine: &mut Engine) -> &mut Hooks {
    engine.state()
}
