//! Labels: their text, their alignment, and what `\ref` prints for them.

use super::key_list::Key;
use super::{as_defined, current, keys, label_width, report, slot, store, stored};
use crate::tex::node::BoxNode;
use crate::tex::token::{Token, braced};
use crate::tex::{Engine, Macro, Role, roman};

/// The macro that places a label in its box.
pub const ALIGN: &str = "ll@enumitem@align";

pub fn install(engine: &mut Engine) {
    for (name, code) in [
        ("right", r"\nobreak\hss\llap{#1}"),
        ("left", r"\nobreak#1\hfil"),
        ("parleft", r"\nobreak\strut\ll@enumitem@flat{\parbox[t]{\labelwidth}{\raggedright#1}}"),
    ] {
        engine.define(&slot("align", name), code);
    }
    engine.define("ll@enumitem@label", r"\ll@enumitem@align{\ll@enumitem@format{#1}}");
    engine.commands(&[
        ("SetLabelAlign", |e| {
            let (name, code) = (e.text_argument(), e.argument());
            let body = [vec![e.token("nobreak")], e.mark_parameters(&code, 1, &[])].concat();
            e.define_macro(slot("align", &name).as_str(), Macro::new(1, body));
        }),
        ("ll@enumitem@flat", |e| {
            let content = e.argument();
            let node = e.hbox_of(&content);
            e.append_box(BoxNode { height: Default::default(), depth: Default::default(), ..node });
        }),
    ]);
    engine.commands_as(
        Role::Expandable,
        &[
            ("ll@enumitem@format", |e| e.push_tokens(&keys::code(e, "format"))),
            ("ll@enumitem@name@counter", name_counter),
        ],
    );
}

/// The counter of the innermost enumerate.
pub fn counter(engine: &mut Engine) -> String {
    engine.expand_to_text(&engine.body_of("@enumctr"))
}

pub fn align(engine: &mut Engine, name: &str) {
    engine.alias(ALIGN, &slot("align", name));
}

pub fn set_alignment(engine: &mut Engine, key: &Key, value: &[Token]) {
    let name = engine.expand_to_text(value);
    if stored(engine, "align", &name).is_some() {
        align(engine, &name);
    } else {
        keys::report_value(engine, key, &name, "Use left, right or parleft, or define it with \\SetLabelAlign.");
    }
}

/// `label` redefines the level's own command, such as `\labelenumii`. `label*` puts the outer level's in front.
pub fn set_label(engine: &mut Engine, key: &Key, value: &[Token]) {
    let Some(command) = engine.body_of("@itemlabel").first().and_then(|token| token.as_cs()) else {
        let hint = "Only itemize and enumerate take a label. Write \\setlist[itemize]{…} or \\setlist[enumerate]{…}.";
        return engine.error_at(key.span, "Missing control sequence inserted", hint);
    };
    let list = current(engine).list.clone();
    let outer_level = engine.int(list.depth).saturating_sub(1).min(1000);
    let label = if key.name == "label*" && outer_level > 0 {
        [&[engine.token(&format!("label{}{}", list.stem, roman(outer_level)))], value].concat()
    } else {
        as_defined(engine, value)
    };
    engine.define_tokens(command, &label);
    store(engine, "code", "ref", &[Token::cs(command)]);
    engine.set_flag(HAS_OWN_REFERENCE, false);
}

/// Whether `ref` gave the format of references, and not `label`.
const HAS_OWN_REFERENCE: &str = "enumitem has ref";

pub fn set_reference(engine: &mut Engine, format: &[Token]) {
    keys::set_code(engine, "ref", format);
    engine.set_flag(HAS_OWN_REFERENCE, true);
}

/// Fixes an enumerate's label, and then `\the…`, which the label may have been made from.
pub fn settle(engine: &mut Engine) {
    if let Some(&command) = engine.body_of("@itemlabel").first()
        && let Some(name) = command.as_cs()
    {
        let label = freeze(engine, &[command]);
        engine.define_tokens(name, &label);
    }
    let Some(format) = stored(engine, "code", "ref") else { return };
    let counter = counter(engine);
    let number = if engine.flag(HAS_OWN_REFERENCE) { freeze(engine, &format) } else { braced(&format) };
    engine.define_tokens(&format!("the{counter}"), &number);
    if engine.int(current(engine).list.depth) != 1 {
        engine.define_tokens(&format!("p@{counter}"), &[]);
    }
}

/// Expands everything but the commands that print counters, and puts the list's counter for each `*`.
fn freeze(engine: &mut Engine, label: &[Token]) -> Vec<Token> {
    engine.group(|engine| {
        let (namer, value) = (engine.token("ll@enumitem@name@counter"), engine.token("value"));
        let styles = label_width::styles(engine);
        for command in styles.0.iter().flat_map(|style| [style.by_name, style.by_number]).chain(value.as_cs()) {
            engine.define_tokens(command, &[namer, Token::cs(command)]);
        }
        engine.expand_fully(&braced(label))
    })
}

fn name_counter(engine: &mut Engine) {
    let command = engine.argument();
    let lacks_counter =
        engine.peek_past_spaces().is_none_or(|next| next.nesting() < 0 || ").:]".chars().any(|it| next.is(it)));
    let mut argument = if lacks_counter { vec![Token::other('*')] } else { engine.argument() };
    if lacks_counter {
        let name = engine.show(&command);
        let hint = format!("A star stands for the list's counter: write {}*.", name.trim_end());
        engine.error("Missing number, treated as zero", &hint);
    }
    if argument.first().is_some_and(|token| token.is('*')) {
        argument = engine.body_of("@enumctr");
    }
    let keep = engine.token("noexpand");
    engine.push_tokens(&[&[keep], &command[..], &braced(&argument)].concat());
}

pub fn report_undefined(engine: &mut Engine) {
    let list = current(engine).list.clone();
    let label = if list.kind == super::Kind::Enumerate { r"\arabic*." } else { r"\textbullet" };
    let hint = format!("After \\newlist or \\renewlist, add \\setlist[{}]{{label={label}}}.", list.name);
    if !engine.diagnostics.iter().any(|known| known.hint == hint) {
        report(engine, engine.here(), "Undefined label", &hint);
    }
}
