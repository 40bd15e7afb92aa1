//! enumerate: `\begin{enumerate}[(a)]`.

use crate::latex::kernel::lists::{self, standard};
use crate::latex::kernel::{counters, lengths};
use crate::latex::packages::own;
use crate::latex::reg;
use crate::source::Span;
use crate::tex::token::{Token, braced, text_tokens};
use crate::tex::{Engine, Scanned};
use crate::trace::{OriginKind, Setter};

/// The value at which a label is measured: "vii" is the widest early numeral.
const MEASURED_VALUE: i32 = 7;
const STYLES: [(char, &str); 5] = [('A', "Alph"), ('a', "alph"), ('I', "Roman"), ('i', "roman"), ('1', "arabic")];

/// What is known of the template being read. `\@enLab` collects its label.
#[derive(Clone, Default)]
struct Template {
    style: Option<Token>,
    counters: u32,
    span: Span,
}

pub fn load(engine: &mut Engine, _: &[Token]) {
    engine.name_register(own::ENUMERATE_LABEL);
    if !engine.is_defined("@enhook") {
        engine.define("@enhook", "");
    }
    engine.commands(&[
        ("enumerate", begin),
        ("@enloop", read_next),
        ("@enLabel", |e| {
            let [style, _] = e.arguments();
            let counter = e.expand_to_text(&e.body_of("@enumctr"));
            let template = e.state::<Template>();
            (template.style, template.counters) = (style.first().copied(), template.counters + 1);
            let number = e.token(&format!("the{counter}"));
            add_and_go_on(e, &[number]);
        }),
        ("@enOther", |e| {
            let token = e.argument();
            add_and_go_on(e, &token);
        }),
        ("ll@note@template", |e| {
            let template = std::mem::take(e.state::<Template>());
            if let Some(record) = lists::record(e) {
                (record.template, record.template_counters) = (template.span, template.counters);
            }
            e.ignore_spaces();
        }),
    ]);
}

fn begin(engine: &mut Engine) {
    let counter = standard::next_counter(engine);
    let bracket = engine.peek_past_spaces().map_or(0, |token| token.at);
    if let Some(template) = engine.optional_argument() {
        *engine.state() = Template { span: engine.span_from(bracket), ..Template::default() };
        apply_template(engine, &counter, &template);
        engine.push_tex(r"\ll@note@template");
    }
    standard::push_numbered_list(engine, &counter);
}

fn apply_template(engine: &mut Engine, counter: &str, template: &[Token]) {
    engine.set_tokens(own::ENUMERATE_LABEL, &[]);
    engine.run_filled(r"\@enloop#1", &[template]);
    let label = engine.tokens(own::ENUMERATE_LABEL);
    engine.define_tokens(&format!("label{counter}"), &label);
    let number = match engine.state::<Template>().style {
        Some(style) => [&[style][..], &braced(&text_tokens(counter))].concat(),
        None => {
            engine.warn("The counter will not be printed", "Put one of A, a, I, i or 1 in the label, outside braces.");
            text_tokens("?")
        }
    };
    engine.define_tokens(&format!("the{counter}"), &number);
    if let Some(reg) = counters::find(engine, counter) {
        engine.set_int(reg, MEASURED_VALUE);
    }
    let sample = engine.fill(r"#1\hspace{\labelsep}", &[&label]);
    let (width, written) = (lengths::measure(engine, &sample).width, Span::NONE);
    let margin = reg::left_margin_at(engine.int(reg::ENUM_DEPTH).min(4));
    engine.acting_as(Setter::Package("enumerate"), |engine| {
        engine.assign(margin, Scanned { written, ..width.into() }, OriginKind::Assignment)
    });
}

fn add_and_go_on(engine: &mut Engine, tokens: &[Token]) {
    let label = [&engine.tokens(own::ENUMERATE_LABEL), tokens].concat();
    engine.spend(label.len());
    engine.set_tokens(own::ENUMERATE_LABEL, &label);
    engine.push_tex(r"\@enloop");
}

/// `\@enhook` may choose what to do with a token, which it finds in `\@entemp`, by defining `\@tempa`.
fn read_next(engine: &mut Engine) {
    let Some(token) = engine.peek_token() else { return };
    if let Some((_, style)) = STYLES.iter().find(|(letter, _)| token.is(*letter)) {
        let tokens = [engine.token("@enLabel"), engine.token(style)];
        engine.push_tokens(&tokens);
    } else if token.is_space() {
        engine.next_token();
        let space = engine.token("space");
        add_and_go_on(engine, &[space]);
    } else if token.nesting() > 0 {
        let group = braced(&engine.argument());
        add_and_go_on(engine, &group);
    } else {
        engine.set_meaning("@entemp", engine.meaning_of(token));
        engine.alias("@tempa", "@enOther");
        engine.push_tex(r"\@enhook\@tempa");
    }
}
