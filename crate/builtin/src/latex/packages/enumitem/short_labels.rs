//! The option `shortlabels`: a first key that is no key is a label, in which `a` stands for `\alph*` and so on.

use super::key_list::{COMMA, split_at, unwrap};
use super::{Kind, as_defined, current, keys, options, report};
use crate::latex::kernel::lists;
use crate::tex::token::{Token, strip_braces, trim_spaces};
use crate::tex::{Engine, RELAX};

/// Each mark with what it stands for, in the order in which they are replaced.
#[derive(Clone, Default)]
struct Marks(Vec<[Vec<Token>; 2]>);

pub fn install(engine: &mut Engine) {
    let standard = [["a", r"\alph*"], ["A", r"\Alph*"], ["i", r"\roman*"], ["I", r"\Roman*"], ["1", r"\arabic*"]];
    let marks = standard.iter().map(|pair| pair.map(|code| engine.tex(code).to_vec())).collect();
    engine.set_local(Marks(marks));
    engine.command("SetEnumerateShortLabel", |engine| {
        let (pair, mut marks) = (engine.arguments(), Marks::clone(&engine.local()));
        engine.spend(20 * marks.0.len());
        marks.0.retain(|[mark, _]| *mark != pair[0]);
        marks.0.push(pair);
        engine.set_local(marks);
    });
}

/// The same keys, with `label=…` for a short label.
pub fn translate(engine: &mut Engine, keys: &[Token]) -> Vec<Token> {
    let kind = current(engine).list.kind;
    if !options(engine).short_labels || kind == Kind::Description {
        return keys.to_vec();
    }
    let written = split_at(keys, &[COMMA]).map_or(keys, |(first, _)| first);
    let (first, rest) = (strip_braces(written), &keys[written.len()..]);
    let is_key = split_at(first, &[Token::other('=')]).is_some() || keys::exists(engine, &engine.show(unwrap(first)));
    if is_key || first.is_empty() && rest.is_empty() {
        return as_defined(engine, keys);
    }
    let mut label = first.to_vec();
    if kind == Kind::Enumerate {
        let counters;
        (label, counters) = replace_marks(engine, unwrap(first));
        let span = engine.span_of(trim_spaces(written));
        if let Some(record) = lists::record(engine).filter(|_| label != [Token::cs(RELAX)]) {
            (record.template, record.template_counters) = (span, counters);
        }
    }
    [&engine.tex("label=")[..], &label, rest].concat()
}

/// Also returns how many marks there were.
fn replace_marks(engine: &mut Engine, template: &[Token]) -> (Vec<Token>, u32) {
    let (mut label, mut count) = (template.to_vec(), 0);
    for [mark, meaning] in &engine.local::<Marks>().0 {
        let (mut replaced, mut rest, earlier) = (Vec::new(), &label[..], count);
        while let Some((before, after)) = split_at(rest, mark).filter(|_| !engine.is_stopped()) {
            engine.spend(before.len() + meaning.len());
            // Braces that hold all the text between two marks are lost, and protect nothing from later marks.
            replaced.extend([strip_braces(before), meaning].concat());
            (rest, count) = (after, count + 1);
        }
        if count > earlier + 1 {
            let hint = "Put the words of the label in braces, as in [{Part} a)], or use label=… with \\alph*.";
            report(engine, engine.span_of(template), "Extra short label ignored", hint);
        }
        label = [&replaced, strip_braces(rest)].concat();
    }
    (label, count)
}
