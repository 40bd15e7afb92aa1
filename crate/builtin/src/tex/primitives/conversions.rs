//! Primitives that rewrite the input: `\expandafter`, `\csname`, `\the` and the like.

use crate::tex::token::{Kind, Token, Tokens, text_tokens};
use crate::tex::{CodeTable, Engine, Meaning, Role, Value, param};

pub fn install_rare(engine: &mut Engine) {
    engine.command_as("meaning", Role::Expandable, |e| convert(e, meaning));
}

pub fn install(engine: &mut Engine) {
    engine.commands_as(
        Role::Expandable,
        &[
            ("expandafter", expand_after),
            ("csname", cs_name),
            ("string", |e| convert(e, string)),
            ("number", |e| convert(e, |e| e.scan_int().to_string())),
            ("romannumeral", |e| convert(e, |e| roman(e.scan_int()))),
            ("jobname", |e| e.push_text("document")),
            ("detokenize", |e| convert(e, detokenize)),
            ("expanded", expanded),
            ("topmark", |e| push_mark(e, e.page.marks.top.clone())),
            ("firstmark", |e| push_mark(e, e.page.marks.first.clone())),
            ("botmark", |e| push_mark(e, e.page.marks.bottom.clone())),
        ],
    );
    engine.command_as("noexpand", Role::NoExpand, |_| {});
    engine.commands_as(Role::Verbatim, &[("the", push_verbatim_result), ("unexpanded", push_verbatim_result)]);
    engine.commands(&[
        ("endcsname", |e| e.error("Extra \\endcsname", "It matches no \\csname.")),
        ("uppercase", |e| change_case(e, CodeTable::Uppercase)),
        ("lowercase", |e| change_case(e, CodeTable::Lowercase)),
    ]);
}

fn convert(engine: &mut Engine, read: fn(&mut Engine) -> String) {
    let text = read(engine);
    engine.push_text(&text);
}

fn push_mark(engine: &mut Engine, mark: Option<Tokens>) {
    engine.push_tokens(mark.as_deref().unwrap_or_default());
}

fn push_verbatim_result(engine: &mut Engine) {
    let tokens = engine.verbatim_result(engine.input.current);
    engine.push_tokens(&tokens);
}

fn expand_after(engine: &mut Engine) {
    let Some(first) = engine.next_token() else { return };
    if let Some(second) = engine.next_token() {
        match engine.stand_in_for(second) {
            Some(body) => engine.push_tokens(&[body]),
            None => engine.expand(second, &engine.meaning_of(second)),
        }
    }
    engine.push_tokens(&[first]);
}

fn cs_name(engine: &mut Engine) {
    let (at, name) = (engine.input.current.at, engine.scan_cs_name());
    let cs = engine.symbols.intern(&name);
    if *engine.meaning(cs) == Meaning::Undefined {
        let prefixes = std::mem::take(&mut engine.prefixes);
        engine.set_meaning(cs, engine.meaning("relax").clone());
        engine.prefixes = prefixes;
    }
    engine.push_tokens(&[Token { kind: Kind::Cs(cs), at }]);
}

fn expanded(engine: &mut Engine) {
    engine.scan_left_brace();
    let tokens = engine.expand_balanced();
    engine.push_tokens(&tokens);
}

fn detokenize(engine: &mut Engine) -> String {
    let tokens = engine.general_text();
    engine.show(&tokens)
}

fn string(engine: &mut Engine) -> String {
    match engine.next_token().map(|token| token.kind) {
        Some(Kind::Cs(cs)) => {
            let escape = u8::try_from(engine.int(param::ESCAPE_CHAR)).ok().filter(|_| !engine.symbols.is_active(cs));
            escape.map(char::from).into_iter().chain(engine.symbols.name(cs).chars()).collect()
        }
        Some(Kind::Char(character, _)) => character.into(),
        _ => String::new(),
    }
}

fn meaning(engine: &mut Engine) -> String {
    match engine.next_token().map(|token| engine.meaning_as_of_now(token)).unwrap_or_default() {
        Meaning::Macro(definition) => {
            let mut text = format!("macro:{}", engine.show(&definition.prefix));
            for (index, delimiter) in definition.delimiters.iter().enumerate() {
                text += &format!("#{}{}", index + 1, engine.show(delimiter));
            }
            format!("{}{text}->{}", if definition.long { "\\long " } else { "" }, engine.show(&definition.body))
        }
        Meaning::Undefined => "undefined".into(),
        Meaning::Char(character, _) => {
            format!("the {} {character}", if character.is_ascii_alphabetic() { "letter" } else { "character" })
        }
        _ => {
            engine.approximate(
                "\\meaning of a built-in command differs from LaTeX's",
                "listlens does not define its commands in TeX.",
            );
            "built-in".into()
        }
    }
}

/// Lowercase roman numerals; nothing for zero and below.
pub fn roman(mut number: i32) -> String {
    const NUMERALS: [(i32, &str); 13] = [
        (1000, "m"),
        (900, "cm"),
        (500, "d"),
        (400, "cd"),
        (100, "c"),
        (90, "xc"),
        (50, "l"),
        (40, "xl"),
        (10, "x"),
        (9, "ix"),
        (5, "v"),
        (4, "iv"),
        (1, "i"),
    ];
    let mut text = String::new();
    for (value, numeral) in NUMERALS {
        while number >= value {
            text += numeral;
            number -= value;
        }
    }
    text
}

fn change_case(engine: &mut Engine, table: CodeTable) {
    let mut tokens = engine.general_text();
    for token in &mut tokens {
        let Kind::Char(character, _) = &mut token.kind else { continue };
        // pdfTeX changes each byte of UTF-8 on its own, which happens to turn é into É.
        let change = |byte| u8::try_from(engine.code(table, byte)).ok().filter(|&code| code != 0).unwrap_or(byte);
        let bytes: Vec<u8> = character.encode_utf8(&mut [0; 4]).bytes().map(change).collect();
        *character = str::from_utf8(&bytes).ok().and_then(|text| text.chars().next()).unwrap_or(*character);
    }
    engine.push_tokens(&tokens);
}

impl Engine {
    /// The text up to `\endcsname`.
    pub(super) fn scan_cs_name(&mut self) -> String {
        let mut name = String::new();
        while let Some((token, meaning)) = self.next_expanded() {
            match token.as_char() {
                Some(character) => name.push(character),
                None if meaning == *self.meaning("endcsname") => return name,
                None => {
                    self.put_back(token);
                    break;
                }
            }
        }
        self.error("Missing \\endcsname inserted", "Only characters may stand in the name of a command or counter.");
        name
    }

    /// What `\the` or `\unexpanded`, which has been read, gives.
    pub(in crate::tex) fn verbatim_result(&mut self, command: Token) -> Vec<Token> {
        if matches!(self.meaning_of(command), Meaning::Command(command) if self.symbols.name(command.name) == "unexpanded")
        {
            return self.general_text();
        }
        let Some((token, meaning)) = self.next_expanded() else { return Vec::new() };
        let text = match self.read_quantity(&meaning) {
            Some(Value::Tokens(tokens)) => return tokens.to_vec(),
            Some(Value::Int(value, _)) => value.to_string(),
            Some(Value::MuGlue(glue)) => glue.to_string().replace("pt", "mu"),
            Some(value) => value.traced().glue.to_string(),
            None => {
                self.error(
                    &format!("You can't use {} after \\the", self.show(&[token]).trim_end()),
                    "\\the prints a length or a counter's value.",
                );
                "0".into()
            }
        };
        text_tokens(&text)
    }
}
