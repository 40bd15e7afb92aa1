//! `\label`, `\ref` and `\cite`. What LaTeX keeps in its `.aux` file is handed from one pass to the next.

use std::collections::BTreeMap;

use listlens_record::symbols::Symbols;

use super::horizontal::unnoticed;
use crate::latex::flag;
use crate::tex::Engine;
use crate::tex::node::{BoxNode, Node, Whatsit};
use crate::tex::token::{Token, split_outside_braces, trim_spaces};

#[derive(Clone, Default, PartialEq)]
pub struct Label {
    pub text: Vec<Token>,
    pub page: Vec<Token>,
    pub counter: String,
    /// `\@currentlabelname`: the title of the last heading.
    pub title: Vec<Token>,
}

pub type Labels = BTreeMap<String, Label>;

#[derive(Clone, Default)]
pub struct References {
    /// What the last pass found, and then this one's labels as they are met: most references need no second pass.
    guesses: Labels,
    /// Labels that wait for their page, which `Whatsit::Deferred` counts into.
    met: Vec<(String, Label)>,
    unshipped: usize,
    written: Labels,
    /// Each answer given, and whether its page was used.
    answers: Vec<(String, Option<Label>, bool)>,
}

impl References {
    pub fn knowing(guesses: Labels) -> Self {
        Self { guesses, ..Self::default() }
    }

    pub fn is_unused(&self) -> bool {
        self.guesses.is_empty() && self.answers.is_empty()
    }

    /// The labels for another pass, if any answer has turned out wrong.
    pub fn corrections(self) -> Option<Labels> {
        let is_right =
            |(name, answer, uses_page): &(String, Option<Label>, bool)| match (answer, self.written.get(name)) {
                (Some(answer), Some(truth)) if !uses_page => {
                    Label { page: truth.page.clone(), ..answer.clone() } == *truth
                }
                (answer, truth) => answer.as_ref() == truth,
            };
        (!self.answers.iter().all(is_right)).then_some(self.written)
    }
}

/// Each pass numbers names as it meets them, so the last pass's labels must be spelt anew.
pub fn respell_guesses(engine: &mut Engine, earlier: &Symbols) {
    let mut guesses = std::mem::take(&mut engine.state::<References>().guesses);
    for label in guesses.values_mut() {
        for token in label.text.iter_mut().chain(&mut label.page).chain(&mut label.title) {
            if let Some(cs) = token.as_cs() {
                token.kind = Token::cs(engine.symbols.adopt(cs, earlier)).kind;
            }
        }
    }
    engine.state::<References>().guesses = guesses;
}

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("label", |e| {
            let name = e.text_argument();
            unnoticed(e, &|e| put_label(e, &name));
        }),
        ("ref", |e| refer(e, false)),
        ("pageref", |e| refer(e, true)),
        ("cite", cite),
        ("nocite", |e| {
            e.argument();
            unnoticed(e, &|_| {});
        }),
        ("bibitem", bibliography_item),
    ]);
    engine.define_all(&[("@biblabel", "[#1]"), ("@cite", r"[{#1\if@tempswa, #2\fi}]")]);
}

fn expanded(engine: &mut Engine, name: &str) -> Vec<Token> {
    let token = engine.token(name);
    engine.expand_fully(&[token])
}

fn put_label(engine: &mut Engine, name: &str) {
    let label = Label {
        text: expanded(engine, "@currentlabel"),
        page: expanded(engine, "thepage"),
        counter: engine.show(&engine.body_of("@currentcounter")),
        title: engine.body_of("@currentlabelname"),
    };
    engine.spend(100 + 4 * (label.text.len() + label.title.len()));
    let references = engine.state::<References>();
    references.guesses.entry(name.into()).or_insert_with(|| label.clone());
    references.met.push((name.into(), label));
    references.unshipped += 1;
    let index = references.met.len() as u32 - 1;
    engine.append(Node::Whatsit(Whatsit::Deferred(index)));
}

/// Gives the labels on a page their page number.
pub fn write_labels(engine: &mut Engine, page: &BoxNode) {
    if engine.state::<References>().unshipped > 0 {
        let number = expanded(engine, "thepage");
        write_labels_in(engine.state(), &page.list, &number);
    }
}

fn write_labels_in(references: &mut References, nodes: &[Node], page: &[Token]) {
    for node in nodes {
        match node {
            Node::Box(inner) => write_labels_in(references, &inner.list, page),
            Node::Whatsit(Whatsit::Deferred(index)) => {
                let Some((name, label)) = references.met.get(*index as usize) else { continue };
                references.written.insert(name.clone(), Label { page: page.to_vec(), ..label.clone() });
                references.unshipped = references.unshipped.saturating_sub(1);
            }
            _ => {}
        }
    }
}

pub fn look_up(engine: &mut Engine, name: &str, uses_page: bool) -> Option<Label> {
    let references = engine.state::<References>();
    let answer = references.guesses.get(name).cloned();
    references.answers.push((name.into(), answer.clone(), uses_page));
    engine.spend(100 + answer.as_ref().map_or(0, |label| 4 * (label.text.len() + label.title.len())));
    answer
}

/// The bold `??` of a label that does not exist.
pub fn push_unknown(engine: &mut Engine, name: &str) {
    engine.warn(&format!("Reference `{name}' undefined"), "No \\label has this name.");
    let code =
        if engine.mode().is_math() { r"\mbox{\reset@font\bfseries ??}" } else { r"{\mbox{\reset@font\bfseries ??}}" };
    engine.push_tex(code);
}

fn refer(engine: &mut Engine, to_page: bool) {
    engine.star();
    let name = engine.text_argument();
    match look_up(engine, &name, to_page) {
        Some(label) => engine.push_filled(r"#1\null", &[if to_page { &label.page } else { &label.text }]),
        None => push_unknown(engine, &name),
    }
}

/// Citations share the table of labels, under names that no `\label` can have.
fn citation_name(key: &str) -> String {
    format!("}}{key}")
}

fn cite(engine: &mut Engine) {
    let (note, keys) = (engine.optional_argument(), engine.argument());
    let mut entries = Vec::new();
    for (index, key) in split_outside_braces(&keys, ',').into_iter().enumerate() {
        if index > 0 {
            entries.extend_from_slice(&engine.tex(r",\penalty1000\ "));
        }
        let key = engine.expand_to_text(trim_spaces(key));
        let text = look_up(engine, &citation_name(&key), false).map_or_else(
            || {
                engine.warn(&format!("Citation `{key}' undefined"), "No \\bibitem has this key.");
                engine.tex(r"\reset@font\bfseries ?").to_vec()
            },
            |label| label.text,
        );
        entries.extend(engine.invocation("hbox", &[&text]));
    }
    engine.leave_vmode();
    engine.set_flag(flag::TEMPORARY, note.is_some());
    let tokens = engine.invocation("@cite", &[&entries, &note.unwrap_or_default()]);
    engine.push_tokens(&tokens);
}

fn bibliography_item(engine: &mut Engine) {
    let (own_label, key) = (engine.optional_argument(), engine.text_argument());
    let text = match own_label {
        Some(label) => {
            engine.run_filled(r"\item[{\@biblabel{#1}\hfill}]", &[&label]);
            engine.expand_fully(&label)
        }
        None => {
            engine.call("item");
            let number = engine.tex(r"\the\value{\@listctr}");
            engine.expand_fully(&number)
        }
    };
    let (references, name, label) =
        (engine.state::<References>(), citation_name(&key), Label { text, ..Label::default() });
    references.guesses.entry(name.clone()).or_insert_with(|| label.clone());
    references.written.insert(name, label);
    engine.ignore_spaces();
}
