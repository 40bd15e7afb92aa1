//! Counters, and the ways to print them.

use crate::latex::kernel::hooks;
use crate::tex::token::{Catcode, Token, text_tokens};
use crate::tex::{Engine, Meaning, Reg, Role, Value, roman};
use crate::units::Scaled;

/// Pairs of a counter and one that stepping it resets.
#[derive(Clone, Default)]
struct Resets(Vec<(Reg, Reg)>);

const STYLES: [&str; 6] = ["arabic", "roman", "Roman", "alph", "Alph", "fnsymbol"];

/// The footnote symbols in text and in formulas. The last three are the first three, doubled.
const SYMBOLS: [(&str, &str); 6] = [
    (r"\textasteriskcentered", "*"),
    (r"\textdagger", r"\dagger"),
    (r"\textdaggerdbl", r"\ddagger"),
    (r"\textsection", r"\mathsection"),
    (r"\textparagraph", r"\mathparagraph"),
    (r"\textbardbl", r"\|"),
];

pub fn install(engine: &mut Engine) {
    for style in STYLES {
        engine.closure(style, Role::Expandable, move |engine| {
            let value = counter_argument(engine).map_or(0, |reg| engine.int(reg));
            print(engine, style, value);
        });
        engine.closure(&format!("@{style}"), Role::Expandable, move |engine| {
            let value = engine.int_argument();
            print(engine, style, value);
        });
    }
    engine.command_as("value", Role::Expandable, |engine| {
        let name = engine.text_argument();
        let token = if find(engine, &name).is_some() { engine.token(&format!("c@{name}")) } else { engine.token("z@") };
        engine.push_tokens(&[token]);
    });
    engine.commands(&[
        ("newcounter", new_counter),
        ("@definecounter", |e| {
            let name = e.text_argument();
            define(e, &name, None);
        }),
        ("setcounter", |e| change(e, false)),
        ("addtocounter", |e| change(e, true)),
        ("stepcounter", |e| counter_argument(e).into_iter().for_each(|reg| step_register(e, reg))),
        ("refstepcounter", ref_step),
        ("@addtoreset", |e| _ = link(e, true)),
        ("@removefromreset", |e| _ = link(e, false)),
        ("counterwithin", |e| number_within(e, true)),
        ("counterwithout", |e| number_within(e, false)),
        ("TextOrMath", |e| {
            let [text, math] = e.arguments();
            e.push_tokens(if e.mode().is_math() { &math } else { &text });
        }),
    ]);
    engine.define_all(&[("@currentlabel", ""), ("@currentcounter", "")]);
}

/// A counter's register. It reports a name that is no counter's.
pub fn find(engine: &mut Engine, name: &str) -> Option<Reg> {
    if let Meaning::Register(reg) = engine.meaning(&format!("c@{name}")) {
        return Some(*reg);
    }
    (hooks::of(engine).undefined_counter)(engine, name);
    None
}

pub fn counter_argument(engine: &mut Engine) -> Option<Reg> {
    let name = engine.text_argument();
    find(engine, &name)
}

pub fn value(engine: &mut Engine, name: &str) -> i32 {
    find(engine, name).map_or(0, |reg| engine.int(reg))
}

pub fn set(engine: &mut Engine, name: &str, value: i32) {
    if let Some(reg) = find(engine, name) {
        engine.global().set_int(reg, value);
    }
}

/// Creates a counter that prints in arabic, and that stepping `within` resets.
pub fn define(engine: &mut Engine, name: &str, within: Option<&str>) {
    engine.spend(200);
    let reg = engine.new_register(&format!("c@{name}"), Value::INT);
    let printed = [engine.token("@arabic"), engine.token(&format!("c@{name}"))];
    engine.global().define_tokens(&format!("the{name}"), &printed);
    engine.global().define_tokens(&format!("p@{name}"), &[]);
    if let Some(parent) = within.and_then(|parent| find(engine, parent)) {
        engine.state::<Resets>().0.push((parent, reg));
    }
}

/// Makes stepping `parent` reset `child`, or no longer.
pub fn set_reset(engine: &mut Engine, child: &str, parent: &str, resets: bool) {
    let (Some(child), Some(parent)) = (find(engine, child), find(engine, parent)) else { return };
    let pairs = &mut engine.state::<Resets>().0;
    pairs.retain(|&pair| pair != (parent, child));
    pairs.extend(resets.then_some((parent, child)));
}

pub fn step(engine: &mut Engine, name: &str) {
    find(engine, name).into_iter().for_each(|reg| step_register(engine, reg));
}

/// Runs `\refstepcounter`, which packages may have changed.
pub fn step_for_reference(engine: &mut Engine, name: &str) {
    engine.call_with("refstepcounter", &[&text_tokens(name)]);
}

fn step_register(engine: &mut Engine, reg: Reg) {
    let next = (Scaled(engine.int(reg)) + Scaled(1)).0;
    engine.global().set_int(reg, next);
    let mut reached = vec![reg];
    let mut index = 0;
    while let Some(&parent) = reached.get(index) {
        let pairs = &engine.state::<Resets>().0;
        let count = pairs.len();
        for &(own, child) in pairs {
            if own == parent && !reached.contains(&child) {
                reached.push(child);
            }
        }
        engine.spend(count);
        index += 1;
    }
    reached[1..].iter().for_each(|&child| engine.global().set_int(child, 0));
}

fn ref_step(engine: &mut Engine) {
    let name = engine.text_argument();
    let Some(reg) = find(engine, &name) else { return };
    step_register(engine, reg);
    let label = [engine.token(&format!("p@{name}")), engine.token(&format!("the{name}"))];
    set_current_label(engine, &name, &label);
}

/// Sets what a `\label` from here on refers to.
pub fn set_current_label(engine: &mut Engine, counter: &str, label: &[Token]) {
    let label = engine.expand_fully(label);
    engine.define_tokens("@currentlabel", &label);
    engine.define_tokens("@currentcounter", &text_tokens(counter));
}

fn new_counter(engine: &mut Engine) {
    let (name, within) = (engine.text_argument(), engine.optional_text_argument());
    let cs = engine.symbols.intern(&format!("c@{name}"));
    if engine.is_defined(cs) {
        engine
            .error(&format!("Command \\c@{name} already defined"), "There is a counter of this name. Choose another.");
    } else {
        define(engine, &name, within.as_deref());
    }
}

fn change(engine: &mut Engine, is_relative: bool) {
    let (reg, amount) = (counter_argument(engine), engine.argument());
    let Some(reg) = reg else { return };
    let Evaluator(evaluate) = *engine.state();
    let amount = evaluate(engine, &amount);
    let base = if is_relative { engine.int(reg) } else { 0 };
    engine.global().set_int(reg, base.wrapping_add(amount));
}

/// How `\setcounter` reads its value; calc replaces it.
#[derive(Clone, Copy)]
pub struct Evaluator(pub fn(&mut Engine, &[Token]) -> i32);

impl Default for Evaluator {
    fn default() -> Self {
        Self(Engine::evaluate_int)
    }
}

fn link(engine: &mut Engine, resets: bool) -> (String, String) {
    let (child, parent) = (engine.text_argument(), engine.text_argument());
    set_reset(engine, &child, &parent, resets);
    (child, parent)
}

/// `\counterwithin` and `\counterwithout`.
pub fn number_within(engine: &mut Engine, is_within: bool) {
    let keeps_format = engine.star();
    let style = engine.optional_argument().unwrap_or_else(|| vec![engine.token("arabic")]);
    let (child, parent) = link(engine, is_within);
    if !keeps_format {
        let prefix = if is_within { vec![engine.token(&format!("the{parent}")), Token::other('.')] } else { vec![] };
        let printed = engine.fill("#1#2{#3}", &[&prefix, &style, &text_tokens(&child)]);
        engine.global().define_tokens(&format!("the{child}"), &printed);
    }
}

fn print(engine: &mut Engine, style: &str, value: i32) {
    // A roman numeral grows with its value, and a letter or symbol stands for 26 at most.
    let largest = match style {
        "arabic" => return engine.push_text(&value.to_string()),
        "roman" | "Roman" => i32::MAX,
        "fnsymbol" => 9,
        _ => 26,
    };
    if value > largest || value < 0 && largest < i32::MAX {
        let hint = format!("\\{style} counts only from 1 to {largest}. Use \\arabic, or reset the counter.");
        return engine.error("Counter too large", &hint);
    }
    let text = match style {
        _ if value <= 0 => return,
        "fnsymbol" => {
            let (text, math) = SYMBOLS[(value as usize - 1) % SYMBOLS.len()];
            let copies = if value > 6 { 2 } else { 1 };
            return engine.push_tex(&format!(r"\TextOrMath{{{}}}{{{}}}", text.repeat(copies), math.repeat(copies)));
        }
        "roman" => return engine.push_text(&roman(value)),
        "Roman" => roman(value).to_ascii_uppercase(),
        "alph" => char::from(b'a' + value as u8 - 1).into(),
        _ => char::from(b'A' + value as u8 - 1).into(),
    };
    let letters: Vec<Token> = text.chars().map(|letter| Token::char(letter, Catcode::Letter)).collect();
    engine.push_tokens(&letters);
}
