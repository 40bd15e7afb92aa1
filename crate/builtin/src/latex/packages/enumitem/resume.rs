//! Numbering that goes on from an earlier list: `start`, `resume`, `resume*` and `series`.

use super::key_list::{self, COMMA, Key};
use super::{Kind, change, current, keys, options, report, short_labels, slot, store, stored};
use crate::latex::kernel::counters;
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, RELAX};

/// What a list's own keys say of earlier lists.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Resuming {
    #[default]
    No,
    StartsSeries,
    /// `resume*=name`.
    RepeatsSeries,
    /// `resume*`.
    RepeatsLast,
}

/// What the list that is ending leaves to the group around it.
#[derive(Clone, Default)]
struct Legacy {
    environment: String,
    keys: Option<Vec<Token>>,
    count: Option<Vec<Token>>,
}

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("restartlist", |e| {
            let name = e.text_argument();
            if !e.is_defined(&format!("end{name}")) {
                let hint = "Check its spelling, or define it with \\newlist.";
                report(e, e.here(), &format!("Undefined list '{name}'"), hint);
            }
            store(e, "count", &name, &[]);
        }),
        ("ll@enumitem@remember", |e| {
            let Legacy { environment, keys, count } = std::mem::take(e.state());
            keys.into_iter().for_each(|keys| store(e, "own keys", &environment, &keys));
            count.into_iter().for_each(|count| store(e, "count", &environment, &count));
        }),
    ]);
}

fn environment(engine: &mut Engine) -> String {
    engine.expand_to_text(&engine.body_of("@currenvir"))
}

fn of_series(name: &str) -> String {
    format!("series {name}")
}

pub fn is_series(engine: &Engine, name: &str) -> bool {
    stored(engine, "own keys", &of_series(name)).is_some()
}

pub fn start(engine: &mut Engine, key: &Key, value: &[Token]) {
    let counter = engine.expand_to_text(&engine.body_of("@listctr"));
    if counter.is_empty() {
        return report(engine, key.span, "No counter to start", "Only a numbered list takes start. Delete it.");
    }
    let first = engine.state::<counters::Evaluator>().0(engine, value);
    if let Some(reg) = counters::find(engine, &counter) {
        engine.global().set_int(reg, first);
        engine.set_int(reg, first.wrapping_sub(1));
    }
}

pub fn resume(engine: &mut Engine, key: &Key, value: &[Token]) {
    let subject = if key.value.is_some() {
        let name = engine.expand_to_text(value);
        change(engine, &|it| it.series = Some(name.clone()));
        of_series(&name)
    } else {
        environment(engine)
    };
    engine.run(&stored(engine, "count", &subject).unwrap_or_default());
}

/// `series` and `resume*` have done their work before the other keys, if they stand where they may.
pub fn check_place(engine: &mut Engine, key: &Key, _: &[Token]) {
    if current(engine).resuming == Resuming::No {
        let hint = "It belongs in the brackets after \\begin{…}, not in \\setlist or \\SetEnumitemKey.";
        report(engine, key.span, &format!("Misplaced key '{}'", key.name), hint);
    }
}

/// Applies a list's own keys, after those of the list that it repeats.
pub fn apply_own_keys(engine: &mut Engine, written: &[Token]) {
    let own = short_labels::translate(engine, written);
    store(engine, "code", "own keys", &own);
    key_list::for_each(engine, &own, &mut find_earlier_list);
    let state = current(engine);
    let repeated = match (state.resuming, &state.series) {
        (Resuming::RepeatsSeries, Some(name)) => Some((of_series(name), format!("resume={name}"))),
        (Resuming::RepeatsLast, _) => Some((environment(engine), "resume".into())),
        _ => None,
    };
    if let Some((subject, resuming)) = repeated {
        let earlier = stored(engine, "own keys", &subject).unwrap_or_else(|| {
            let hint =
                "A list is remembered only until the group or environment around it ends; series=… outlasts that.";
            engine.warn("resume* finds no earlier list", hint);
            Vec::new()
        });
        keys::apply(engine, &[&earlier[..], &[COMMA], &text_tokens(&resuming)].concat());
    }
    keys::apply(engine, &own);
}

fn find_earlier_list(engine: &mut Engine, key: &Key) {
    let (resuming, name) = match (key.name.as_str(), key.value) {
        ("series", Some(name)) => (Resuming::StartsSeries, engine.expand_to_text(name)),
        ("resume*", Some(name)) => (Resuming::RepeatsSeries, engine.expand_to_text(name)),
        ("resume*", None) => return change(engine, &|it| it.resuming = Resuming::RepeatsLast),
        (name, _) if is_series(engine, name) => (Resuming::RepeatsSeries, name.into()),
        _ => return,
    };
    if current(engine).resuming != Resuming::No {
        report(engine, key.span, "Incompatible series settings", "Keep only one of series and resume*.");
    }
    if resuming == Resuming::RepeatsSeries && !is_series(engine, &name) {
        let hint = format!("Give an earlier list the key series={name}.");
        report(engine, key.span, &format!("Series '{name}' not started"), &hint);
        return change(engine, &|it| it.resuming = Resuming::StartsSeries);
    } else if resuming == Resuming::StartsSeries && options(engine).series_override {
        engine.global().define_tokens(slot("key", &name).as_str(), &[]);
    } else if resuming == Resuming::StartsSeries && keys::exists(engine, &name) {
        report(engine, key.span, &format!("Invalid series name '{name}'"), "A key has this name. Choose another.");
    }
    change(engine, &|it| (it.resuming, it.series) = (resuming, Some(name.clone())));
}

/// Keeps the keys and the count of the list that is ending: a series' for good, the others for the group around it.
pub fn remember(engine: &mut Engine) {
    let (state, keys) = (current(engine), keys::code(engine, "own keys"));
    let count = (state.list.kind == Kind::Enumerate).then(|| {
        let counter = engine.expand_to_text(&engine.body_of("@listctr"));
        let value = text_tokens(&counters::value(engine, &counter).to_string());
        [vec![engine.token(&format!("c@{counter}"))], value, vec![Token::cs(RELAX)]].concat()
    });
    let keep = |engine: &mut Engine, topic: &str, subject: &str, tokens: Option<&[Token]>| {
        tokens.into_iter().for_each(|tokens| store(engine.global(), topic, subject, tokens));
    };
    if let Some(series) = state.series.as_deref().map(of_series) {
        keep(engine, "own keys", &series, (state.resuming == Resuming::StartsSeries).then_some(&keys));
        keep(engine, "count", &series, count.as_deref());
    }
    let environment = environment(engine);
    let keys = (state.resuming != Resuming::RepeatsLast).then_some(keys);
    *engine.state() = Legacy { environment, keys, count };
    let remember = engine.token("ll@enumitem@remember");
    engine.after_group(remember);
}
