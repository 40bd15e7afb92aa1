//! babel, for American English. Other languages are set as that, with a note.

mod characters;

use crate::latex::kernel::options;
use crate::tex::node::{Node, Whatsit};
use crate::tex::token::Token;
use crate::tex::{Engine, param};

const AMERICAN: [&str; 4] = ["english", "american", "USenglish", "canadian"];

/// The other languages that are recognised among the class's options.
const OTHERS: &str = "british UKenglish australian newzealand german ngerman austrian naustrian french francais \
    frenchb spanish catalan italian portuguese portuges brazil brazilian dutch danish swedish norsk finnish polish \
    czech slovak slovene croatian magyar hungarian romanian russian ukrainian greek turkish latin";

/// Options that name no language.
const SWITCHES: [&str; 6] = ["activeacute", "activegrave", "KeepShorthandsActive", "silent", "nocase", "base"];

/// Choosing a language resets these, whatever the preamble made of them.
const CAPTIONS: &str = "\\def\\prefacename{Preface}\\def\\refname{References}\\def\\abstractname{Abstract}\
    \\def\\bibname{Bibliography}\\def\\chaptername{Chapter}\\def\\appendixname{Appendix}\\def\\contentsname{Contents}\
    \\def\\listfigurename{List of Figures}\\def\\listtablename{List of Tables}\\def\\indexname{Index}\
    \\def\\figurename{Figure}\\def\\tablename{Table}\\def\\partname{Part}\\def\\pagename{Page}\\def\\proofname{Proof}";

pub fn load(e: &mut Engine, options: &[Token]) {
    let mut inherited = options::of_class(e);
    inherited.retain(|option| AMERICAN.into_iter().chain(OTHERS.split(' ')).any(|language| language == option));
    let options = inherited.join(",") + "," + &e.expand_to_text(options);
    let (mut last, mut chosen) = ("english", None);
    for option in options.split(',').map(str::trim).filter(|option| !option.is_empty() && !SWITCHES.contains(option)) {
        match option.split_once('=') {
            Some(("main", language)) => chosen = Some(declare(e, language.trim())),
            Some(_) => {}
            None => last = declare(e, option),
        }
    }
    let main = declare(e, chosen.unwrap_or(last));
    make_main(e, main);
    characters::install(e);
    e.commands(&[
        ("selectlanguage", select_language),
        ("foreignlanguage", |e| {
            e.optional_argument();
            let (language, text) = (e.text_argument(), e.argument());
            e.leave_vmode();
            e.group(|e| {
                use_rules(e, &language);
                e.run(&text);
            });
        }),
        ("otherlanguage", |e| {
            select_language(e);
            e.ignore_spaces();
        }),
        ("endotherlanguage", |e| {
            note_in_aux_file(e);
            e.push_tex(r"\ignorespacesafterend");
        }),
        ("otherlanguage*", |e| {
            e.optional_argument();
            let language = e.text_argument();
            use_rules(e, &language);
        }),
        ("babelprovide", |e| {
            let (options, language) = (e.optional_text_argument().unwrap_or_default(), e.text_argument());
            declare(e, &language);
            if options.split(',').any(|option| option.trim() == "main") {
                make_main(e, &language);
            }
        }),
        ("iflanguage", |e| {
            let (language, [yes, no]) = (e.text_argument(), e.arguments());
            e.push_tokens(if AMERICAN.contains(&&*language) { &yes } else { &no });
        }),
        ("addto", |e| {
            if let (Some(name), text) = (e.cs_argument(), e.argument()) {
                e.define_tokens(name, &[e.body_of(name), text].concat());
            }
        }),
    ]);
    // English has no shorthands to switch.
    for name in ["languageshorthands", "shorthandon", "shorthandoff"] {
        e.command(name, |e| _ = (e.star(), e.argument()));
    }
    e.define("endotherlanguage*", "");
    let selection = e.tex(r"\selectlanguage\bbl@main@language");
    e.call_with("AtBeginDocument", &[&selection]);
}

fn make_main(e: &mut Engine, language: &str) {
    e.define_all(&[("bbl@main@language", language), ("languagename", language)]);
}

fn declare<'a>(e: &mut Engine, language: &'a str) -> &'a str {
    check(e, language);
    e.define(&format!("captions{language}"), CAPTIONS);
    e.define(&format!("extras{language}"), "");
    language
}

fn check(e: &mut Engine, language: &str) {
    if !AMERICAN.contains(&language) {
        crate::latex::unsupported::expect_unknown_definitions(e);
        e.approximate(
            &format!("The language {language} is set as American English"),
            "Its hyphenation, headings, dates and spacing are not available, so positions may differ.",
        );
    }
}

fn select_language(e: &mut Engine) {
    let language = e.text_argument();
    note_in_aux_file(e);
    run_hook(e, "captions", &language);
    use_rules(e, &language);
}

fn use_rules(e: &mut Engine, language: &str) {
    check(e, language);
    e.define("languagename", language);
    run_hook(e, "extras", language);
    e.set_int(param::LEFT_HYPHEN_MIN, 2);
    e.set_int(param::RIGHT_HYPHEN_MIN, 3);
}

fn run_hook(e: &mut Engine, kind: &str, language: &str) {
    let name = format!("{kind}{language}");
    if e.is_defined(&*name) {
        e.call(&*name);
    }
}

/// Like any `\write`, it hides the space before it from `\addvspace`.
fn note_in_aux_file(e: &mut Engine) {
    e.append(Node::Whatsit(Whatsit::Inert));
}
