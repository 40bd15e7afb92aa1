//! The macros, switches and registers of LaTeX that tell what it is doing.

use std::collections::HashMap;

use listlens_record::settings::ListLength;
use listlens_tex::engine::{Engine, Kind, Register, Token};

/// What a watched macro does. A class may redefine it: only its name and its effects are relied on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    DocumentClass,
    Document,
    Begin,
    End,
    List,
    Trivlist,
    /// `\@listi` to `\@listvi`, and those that enumitem adds.
    Level(u8),
    /// `\@nmbrlistfalse`, the last thing before a list's own settings.
    Unnumbered,
    /// `\@trivlist` works out the spaces above and below.
    Spaces,
    EndTrivlist,
    /// `\@endparenv` puts the space below.
    SpaceBelow,
    /// `\item`, which looks for its label and calls `\@item`.
    ItemCommand,
    Item,
    /// amsthm's own kind of item.
    TheoremHead,
    /// What a first item does under a heading.
    UnderHeading,
    /// Reads one of enumitem's keys.
    Key,
    /// enumitem works out the length that a key left to it.
    Margins,
    /// Reads a label such as `(a)`.
    Template,
    AddSpace,
    /// `\@xaddvskip` weighs a space against the last one.
    Weighing,
    AddPenalty,
    RemoveSkip,
    /// `\smallbreak` and its kin.
    Break,
    /// Asks for the next `Space`.
    Asking,
    /// Puts a space or penalty for the command of this name.
    Space(&'static str),
    NewPage,
    /// Its spaces may come long after it has read its arguments.
    Heading,
    StartSection,
    FontSize,
    /// Sets text that is no part of the item in which it is written.
    Aside,
    Column,
    Page,
    /// Follows the hook of the last page, if that has any code.
    LastPage,
}

const MACROS: [(Role, &str); 33] = [
    (Role::DocumentClass, "documentclass"),
    (Role::Document, "document"),
    (Role::Begin, "begin"),
    (Role::End, "end"),
    (Role::List, "list"),
    (Role::Trivlist, "trivlist"),
    (Role::Unnumbered, "@nmbrlistfalse"),
    (Role::Spaces, "@trivlist"),
    (Role::EndTrivlist, "endtrivlist"),
    (Role::SpaceBelow, "@endparenv"),
    (Role::ItemCommand, "item"),
    (Role::Item, "@item"),
    (Role::TheoremHead, "deferred@thm@head"),
    (Role::UnderHeading, "@nbitem adjust@parskip@nobreak"),
    (Role::Key, "enitkv@split"),
    (Role::Margins, "enit@calcleft"),
    (Role::Template, "@@enum@ beamer@@@enum@"),
    (Role::AddSpace, "addvspace"),
    (Role::Weighing, "@xaddvskip"),
    (Role::AddPenalty, "addpenalty"),
    (Role::RemoveSkip, "removelastskip"),
    (Role::Break, "smallbreak medbreak bigbreak"),
    (Role::Asking, "vspace smallskip medskip bigskip pagebreak nopagebreak"),
    (Role::Space("vspace"), "@vspace @vspacer"),
    (Role::Space("pagebreak"), "@no@pgbk"),
    (Role::Space("\\"), "@newline @gnewline @icentercr @xcentercr @yargarraycr"),
    (Role::NewPage, "newpage"),
    (Role::Heading, "part chapter section subsection subsubsection paragraph subparagraph maketitle"),
    (Role::StartSection, "@startsection"),
    (Role::FontSize, "@setfontsize fontsize"),
    (Role::Aside, "@makefntext @floatboxreset @marginparreset"),
    (Role::Column, "@opcol"),
    (Role::LastPage, "@kernel@after@shipout@lastpage"),
];
const LEVELS: &str = "i ii iii iv v vi vii viii ix x xi xii";

macro_rules! names {
    ($($field:ident: $name:literal),* $(,)?) => {
        #[derive(Clone, Copy)]
        pub struct Names { $(pub $field: Token),* }

        impl Names {
            fn of(mut token: impl FnMut(&str) -> Token) -> Self {
                Self { $($field: token($name)),* }
            }
        }
    };
}

names! {
    in_label: "if@inlabel",
    has_no_label: "if@noitemarg",
    item_shares_line: "if@noparitem",
    list_shares_line: "if@noparlist",
    has_run_in: "if@noskipsec",
    is_top_of_minipage: "if@minipage",
    environment: "@currenvir",
    list_depth: "@listdepth",
    space_above: "@topsep",
    space_below: "@topsepadd",
    outer_parskip: "@outerparskip",
    weighed: "@tempskipb",
    total_left_margin: "@totalleftmargin",
    line_width: "linewidth",
    parindent: "parindent",
    labels: "@labels",
    column: "@outputbox",
    listparskip: "ver@listparskip.sty",
    font_size: "f@size",
}

pub struct Known {
    pub names: Names,
    roles: HashMap<u32, Role>,
    lengths: [Register; ListLength::COUNT],
}

impl Default for Known {
    fn default() -> Self {
        let lengths = [Register::numbered(Kind::Skip, 0); ListLength::COUNT];
        Self { names: Names::of(|_| Token::text(b' ')), roles: HashMap::new(), lengths }
    }
}

impl Known {
    pub fn learn(engine: &mut Engine) -> Self {
        let mut known = Self { names: Names::of(|name| engine.name(name)), ..Self::default() };
        let macros = MACROS.iter().flat_map(|&(role, names)| names.split(' ').map(move |name| (role, name.to_owned())));
        let levels = LEVELS.split(' ').zip(1..).map(|(numeral, level)| (Role::Level(level), format!("@list{numeral}")));
        for (role, name) in macros.chain(levels).chain([(Role::Page, "@outputpage".into())]) {
            let token = engine.name(&name);
            engine.watch(token);
            known.roles.insert(token.code, role);
        }
        for (length, register) in ListLength::ALL.iter().zip(&mut known.lengths) {
            let name = engine.name(length.name());
            *register = engine.register_named(name).unwrap_or(*register);
        }
        known
    }

    pub fn role(&self, name: Token) -> Option<Role> {
        self.roles.get(&name.code).copied()
    }

    pub fn register(&self, length: ListLength) -> Register {
        self.lengths[length as usize]
    }
}

/// A name without its backslash.
pub fn name_of(engine: &Engine, token: Token) -> &str {
    str::from_utf8(engine.spelling(token)).unwrap_or_default()
}

/// The characters among `tokens`.
pub fn text_of(tokens: &[Token]) -> String {
    let characters: Vec<u8> = tokens.iter().filter(|token| !token.is_name()).map(|token| token.code as u8).collect();
    String::from_utf8_lossy(&characters).into_owned()
}
