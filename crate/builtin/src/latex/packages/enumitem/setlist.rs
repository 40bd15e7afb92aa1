//! `\setlist`, and the commands that add keys and values.

use super::key_list::{self, COMMA};
use super::{as_defined, environments, keys, options, report, sizes, slot, store, stored};
use crate::latex::kernel::counters;
use crate::tex::token::{Token, braced, split_outside_braces};
use crate::tex::{Engine, Role, roman};

/// Far more levels than a list can have, since a roman numeral grows with its value.
const HIGHEST_LEVEL: i32 = 20_000;

pub fn install(engine: &mut Engine) {
    engine.commands(&[("setlist", set_list), ("SetEnumitemKey", define_key), ("SetEnumitemValue", define_value)]);
    for (command, list) in [
        ("setenumerate", "enumerate"),
        ("setitemize", "itemize"),
        ("setdescription", "description"),
        ("setdisplayed", "trivlist"),
    ] {
        engine.closure(command, Role::Plain, move |engine| {
            let (levels, list) = (engine.optional_argument().unwrap_or(vec![Token::other('0')]), engine.tex(list));
            engine.push_filled(r"\setlist[#1,#2]", &[&list, &levels]);
        });
    }
}

fn set_list(engine: &mut Engine) {
    let mut adds = engine.star();
    let size = engine.take_if('<').then(|| engine.delimited_argument(&[sizes::CLOSE]));
    let targets = engine.optional_argument();
    adds |= targets.is_some() && engine.star();
    let keys = engine.argument();
    let keys = key_list::without_blank_lines(engine, keys);
    if size.is_some() && !options(engine).sizes {
        let hint = "Load the package as \\usepackage[sizes]{enumitem}.";
        return report(engine, engine.here(), "Activate this feature with options 'sizes'", hint);
    } else if size.is_some() && adds {
        return report(engine, engine.here(), "* and <> are not compatible", "Delete the star.");
    }
    let keys = as_defined(engine, &keys);
    for target in read_targets(engine, &targets.unwrap_or_default()) {
        let earlier = stored(engine, "keys", &target).unwrap_or_default();
        let keys = as_defined(engine, &if adds { [&earlier[..], &[COMMA], &keys].concat() } else { keys.clone() });
        if let Some(size) = &size {
            let others = stored(engine, "sized keys", &target).unwrap_or_default();
            let choices = [&others[..], &[sizes::OPEN], size, &[sizes::CLOSE], &braced(&keys)].concat();
            store(engine, "sized keys", &target, &choices);
        }
        store(engine, "keys", &target, if size.is_some() { &earlier } else { &keys });
    }
}

/// Each pair of a list and a level that `[itemize,1,2]` names, as `itemi`, `itemii`.
fn read_targets(engine: &mut Engine, written: &[Token]) -> Vec<String> {
    let (mut stems, mut levels) = (Vec::new(), Vec::new());
    let expanded = engine.expand_fully(written);
    for entry in split_outside_braces(&expanded, ',').into_iter().filter(|_| !expanded.is_empty()) {
        let name = engine.show(entry);
        if name == "trivlist" || environments::depth_of(engine, &name).is_some() {
            stems.push(environments::stem_of(&name).to_owned());
        } else if name.trim_start().starts_with(char::is_alphabetic) {
            let hint = match name.trim() {
                known if environments::depth_of(engine, known).is_some() => "Delete the spaces around the list's name.",
                "enumerate*" | "itemize*" | "description*" => "Inline lists share their keys: leave the star out.",
                _ => "No list has this name. Check its spelling, or define it first with \\newlist.",
            };
            engine.error_at(engine.span_of(entry), "Missing number, treated as zero", hint);
            return Vec::new();
        } else {
            levels.push(level_name(engine.state::<counters::Evaluator>().0(engine, entry)));
        }
    }
    stems.extend(stems.is_empty().then(|| "list".into()));
    levels.extend(levels.is_empty().then(String::new));
    engine.spend(stems.len().saturating_mul(levels.len()).saturating_mul(200));
    let pairs = stems.iter().flat_map(|stem| levels.iter().map(move |level| format!("{stem}{level}")));
    if engine.is_stopped() { Vec::new() } else { pairs.collect() }
}

pub fn level_name(level: i32) -> String {
    roman(level.min(HIGHEST_LEVEL))
}

/// Applies what `\setlist` stored for all levels of a list, and then for this one.
pub fn apply(engine: &mut Engine, stem: &str, level: i32) {
    for target in [stem, &format!("{stem}{}", level_name(level))] {
        let Some(mut keys) = stored(engine, "keys", target) else { continue };
        if options(engine).sizes {
            let choices = stored(engine, "sized keys", target).unwrap_or_default();
            keys.push(COMMA);
            keys.extend(sizes::choose(engine, &choices));
        }
        keys::apply(engine, &keys);
    }
}

fn define_key(engine: &mut Engine) {
    let (name, keys) = (engine.text_argument(), engine.argument());
    if keys::exists(engine, &name) {
        let message = format!("Duplicated key '{name}' in \\SetEnumitemKey");
        return report(engine, engine.here(), &message, "There is a key of this name. Choose another.");
    }
    let keys = engine.mark_parameters(&keys, 1, &[]);
    store(engine, "key", &name, &keys);
}

fn define_value(engine: &mut Engine) {
    let (key, name, value) = (engine.text_argument(), engine.text_argument(), engine.argument());
    if !keys::exists(engine, &key) {
        let message = format!("Wrong key '{key}' in \\SetEnumitemValue");
        return report(engine, engine.here(), &message, "Its first argument is a key, such as label or leftmargin.");
    }
    let value = as_defined(engine, &value);
    store(engine, &slot("value", &key), &name, &value);
}
