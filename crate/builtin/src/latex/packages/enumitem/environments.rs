//! Defining list environments, and opening and closing them.

use std::rc::Rc;

use super::setlist::{self, level_name};
use super::{
    Current, Kind, ListType, change, current, description, inline, key_list, keys, labels, lengths, options, report,
    resume, slot, store, stored,
};
use crate::latex::kernel::definitions::{Expect, may_define};
use crate::latex::kernel::environments::HasOwnClosing;
use crate::latex::kernel::{counters, lists};
use crate::latex::packages::own;
use crate::latex::reg;
use crate::source::Span;
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Count, Engine, Meaning, Role, Value, param};
use crate::trace::Traced;
use crate::units::Scaled;

const KINDS: [(&str, Kind); 3] =
    [("enumerate", Kind::Enumerate), ("itemize", Kind::Itemize), ("description", Kind::Description)];

/// How many lists have begun, for `\EnumitemId`.
#[derive(Clone, Default)]
struct ListsBegun(u32);

/// The `\parindent` around the outermost list, which the keys of inner lists see too.
#[derive(Default)]
struct OuterIndent(Traced);

pub fn install(engine: &mut Engine, ignores_displayed: bool) {
    store(engine, "code", "depth", &text_tokens("5"));
    engine.commands(&[
        ("newlist", |e| new_list(e, Expect::New)),
        ("renewlist", |e| new_list(e, Expect::Existing)),
        ("setlistdepth", |e| {
            let depth = e.argument();
            store(e, "code", "depth", &depth);
        }),
        ("@toodeep", pass_sixth_level),
        ("ll@enumitem@shape", |e| {
            let own_keys = e.argument();
            shape(e, &own_keys);
        }),
        ("ll@enumitem@end", end),
        ("ll@enumitem@no@label", labels::report_undefined),
    ]);
    if !ignores_displayed {
        *engine.state() = lists::TrivlistSettings(Some(shape_trivlist));
    }
}

pub fn stem_of(name: &str) -> &str {
    match name {
        "enumerate" => "enum",
        "itemize" => "item",
        other => other,
    }
}

/// The register that counts how deep lists of this name are nested, if there is such a list.
pub fn depth_of(engine: &Engine, name: &str) -> Option<Count> {
    match engine.meaning(&format!("enitdp@{name}")) {
        Meaning::Register(register) => Some(Count(*register)),
        _ => None,
    }
}

fn depth_register(engine: &mut Engine, name: &str) -> Count {
    depth_of(engine, name).unwrap_or_else(|| engine.new_register(&format!("enitdp@{name}"), Value::INT).into())
}

pub fn define_standard(engine: &mut Engine, is_inline: bool) {
    engine.alias("enitdp@enumerate", "@enumdepth");
    engine.alias("enitdp@itemize", "@itemdepth");
    for (name, kind) in KINDS {
        let (depth, deepest) = (depth_register(engine, name), if kind == Kind::Description { 10_001 } else { 4 });
        let list = ListType { name: name.into(), kind, is_inline, stem: stem_of(name).into(), depth, deepest };
        define(engine, &format!("{name}{}", if is_inline { "*" } else { "" }), list);
    }
}

fn define(engine: &mut Engine, environment: &str, list: ListType) {
    let list = Rc::new(list);
    engine.closure(environment, Role::Plain, move |engine| begin(engine, &list));
    engine.define(&format!("end{environment}"), r"\ll@enumitem@end");
}

fn new_list(engine: &mut Engine, expect: Expect) {
    let (name, base, levels) = (engine.text_argument(), engine.text_argument(), engine.argument());
    let kind = KINDS.iter().find(|(own, _)| *own == base.strip_suffix('*').unwrap_or(&base)).map(|&(_, kind)| kind);
    let kind = kind.unwrap_or_else(|| {
        let hint = "Use enumerate, itemize or description, with a star for an inline list.";
        report(engine, engine.here(), &format!("Unknown list type '{base}'"), hint);
        Kind::Itemize
    });
    let (stem, deepest) = (stem_of(&name).to_owned(), engine.state::<counters::Evaluator>().0(engine, &levels));
    for level in (1..=deepest.max(1)).take_while(|_| kind != Kind::Description) {
        if engine.is_stopped() {
            break;
        }
        prepare_level(engine, kind, &format!("{stem}{}", level_name(level)), r"\ll@enumitem@no@label");
    }
    let depth = depth_register(engine, &name);
    engine.set_int(depth, 0);
    let command = engine.symbols.intern(&name);
    if may_define(engine, command, expect) {
        define(engine, &name.clone(), ListType { name, kind, is_inline: base.ends_with('*'), stem, depth, deepest });
    }
}

/// Gives a level such as `enumv` its label and its counter.
fn prepare_level(engine: &mut Engine, kind: Kind, level: &str, label: &str) {
    engine.spend(400);
    engine.define(&format!("label{level}"), label);
    if kind == Kind::Enumerate && !engine.is_defined(&format!("c@{level}")) {
        counters::define(engine, level, None);
    }
}

fn begin(engine: &mut Engine, list: &Rc<ListType>) {
    let own_keys = key_list::read_optional(engine);
    let depth = engine.int(list.depth).saturating_add(1);
    let level = format!("{}{}", list.stem, level_name(depth));
    if depth > list.deepest {
        report_too_deep(engine, list);
        prepare_level(
            engine,
            list.kind,
            &level,
            if list.kind == Kind::Enumerate { r"\arabic*." } else { r"\textbullet" },
        );
    }
    engine.set_int(list.depth, depth);
    change(engine, &|it| it.list = list.clone());
    let command = format!("label{level}");
    match list.kind {
        Kind::Enumerate => engine.define_tokens("@enumctr", &text_tokens(&level)),
        Kind::Itemize => engine.define_tokens("@itemitem", &text_tokens(&command)),
        Kind::Description => {}
    }
    let label = if list.kind == Kind::Description { vec![] } else { vec![engine.token(&command)] };
    // Spaces are skipped up to what `first` holds.
    let first = engine.token(&slot("code", "first"));
    engine.push_tokens(&[first]);
    if list.is_inline {
        inline::open(engine, &label, &|engine| shape(engine, &own_keys));
    } else {
        labels::align(engine, "right");
        // It goes through `\list` by name, since documents wrap that.
        let settings = engine.invocation("ll@enumitem@shape", &[&own_keys]);
        let opening = engine.invocation("list", &[&label, &settings]);
        engine.push_tokens(&opening);
    }
}

fn report_too_deep(engine: &mut Engine, list: &ListType) {
    let (name, levels) = (list.name.as_str(), list.deepest.saturating_add(5).to_string());
    let base = KINDS.iter().find(|(_, kind)| *kind == list.kind).map_or("", |(base, _)| base);
    let label = match list.kind {
        Kind::Enumerate => format!(r" \setlist[{name}]{{label=\arabic*.}}"),
        Kind::Itemize => format!(r" \setlist[{name}]{{label=\textbullet}}"),
        Kind::Description => String::new(),
    };
    let hint = format!(
        r"{name} has only {} levels. For more, end the preamble with \setlistdepth{{{levels}}} \renewlist{{{name}}}{{{base}}}{{{levels}}}{label}",
        list.deepest
    );
    lists::report_too_deep(engine, &hint);
}

/// Whether one more list would be more than `\setlistdepth` allows.
pub fn is_at_depth_limit(engine: &mut Engine) -> bool {
    engine.int(lists::depth_register(engine)) > engine.evaluate_int(&keys::code(engine, "depth"))
}

/// A level for which the class has no defaults takes those of the one above.
fn pass_sixth_level(engine: &mut Engine) {
    if is_at_depth_limit(engine) {
        lists::report_too_deep(engine, "Allow more levels in the preamble, as with \\setlistdepth{20}.");
    }
    let depth = engine.int(lists::depth_register(engine));
    let [outer, inner] = [depth, depth.saturating_add(1)].map(|level| format!("@list{}", level_name(level)));
    if !engine.is_defined(inner.as_str()) {
        engine.alias(&inner, &outer);
    }
}

fn number_list(engine: &mut Engine) {
    engine.state::<ListsBegun>().0 += 1;
    let number = engine.state::<ListsBegun>().0.to_string();
    engine.define_tokens("EnumitemId", &text_tokens(&number));
}

/// Forgets what the keys of the list around this one said.
fn reset(engine: &mut Engine) {
    change(engine, &|it| {
        let (margins, inline) = (it.margins.for_inner_list(), inline::Inline { is_boxed: true, ..it.inline });
        *it = Current { list: it.list.clone(), margins, term: it.term, inline, ..Current::default() };
    });
    let [space, tie, plain] = [Token::SPACE, engine.token("nobreakspace"), engine.token("@firstofone")];
    for (key, code) in [("itemjoin", space), ("afterlabel", tie), ("format", plain)] {
        store(engine, "code", key, &[code]);
    }
    ["before", "after", "first"].into_iter().for_each(|key| store(engine, "code", key, &[]));
    for (topic, subject) in [("code", "itemjoin*"), ("code", "ref"), ("widest", "")] {
        engine.alias(&slot(topic, subject), "relax");
    }
    lengths::assign(engine, own::LABEL_INDENT, Traced::ZERO, Span::NONE);
    if engine.int(lists::depth_register(engine)) == 1 {
        engine.set_local(OuterIndent(engine.value(param::PAR_INDENT).traced()));
    } else {
        engine.pass_length(param::PAR_INDENT, engine.local::<OuterIndent>().0);
    }
}

/// What enumitem does as `\list`'s second argument.
fn shape(engine: &mut Engine, own_keys: &[Token]) {
    let list = current(engine).list.clone();
    number_list(engine);
    reset(engine);
    engine.alias("makelabel", "ll@enumitem@label");
    match list.kind {
        Kind::Enumerate => {
            let counter = labels::counter(engine);
            lists::use_counter(engine, &counter);
        }
        Kind::Itemize => {}
        Kind::Description => description::prepare(engine),
    }
    setlist::apply(engine, "list", engine.int(lists::depth_register(engine)));
    setlist::apply(engine, &list.stem, engine.int(list.depth));
    resume::apply_own_keys(engine, own_keys);
    if list.kind == Kind::Enumerate {
        labels::settle(engine);
    }
    if !current(engine).inline.is_open {
        lengths::settle(engine);
    }
    if list.kind == Kind::Description {
        description::take_over_labels(engine);
    }
    if !keys::code(engine, "after").is_empty() {
        engine.set_local(HasOwnClosing(true));
    }
    keys::run_code(engine, "before");
    if engine.value(reg::LABEL_WIDTH).traced().width() < Scaled::ZERO && !list.is_inline {
        engine.warn("Negative labelwidth", "The other lengths leave no room for labels. Make leftmargin larger.");
    }
}

/// `center`, theorems and their kin take the class's values for the level at which they stand.
fn shape_trivlist(engine: &mut Engine) {
    let depth = engine.int(lists::depth_register(engine));
    change(engine, &|it| it.list = Rc::default());
    lists::set_level_defaults(engine, depth.clamp(0, 255) as u8);
    number_list(engine);
    if options(engine).includes_displayed {
        setlist::apply(engine, "list", depth);
    }
    setlist::apply(engine, "trivlist", depth);
}

fn end(engine: &mut Engine) {
    if stored(engine, "code", "after").is_none() {
        let hint = "A package loaded after enumitem has taken over this list. Load only enumitem, with [shortlabels].";
        engine.error_once("Undefined control sequence \\enit@after", hint);
        return engine.call("endlist");
    }
    if current(engine).list.is_inline {
        inline::close(engine);
    } else {
        keys::run_code(engine, "after");
        engine.call("endlist");
    }
    resume::remember(engine);
}
