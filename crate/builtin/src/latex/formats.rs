//! What a format holds. Only here do the kernel, the classes and the packages meet.
//!
//! An embedded element first downloads a core with the lean format alone, so the linker leaves out all that only
//! [`complete`] reaches. The lean format never sets a document otherwise than the full one: it gives the document up
//! at a hook that it lacks, or when one of the names in `withheld.txt` is so much as looked up.

use super::kernel::hooks::{self, Hooks};
use super::kernel::{self, boxes};
use super::{alignment, classes, flag, fonts, math, packages, reg, text, unsupported};
use crate::tex::{Engine, install_rare_primitives};

pub fn full() -> Engine {
    let mut engine = foundation();
    complete(&mut engine);
    crate::fonts::install_hyphenation();
    engine
}

pub fn lean() -> Engine {
    let mut engine = foundation();
    engine.withhold(include_str!("withheld.txt"));
    engine
}

/// What a short example needs: lists, paragraphs, headings, boxes and fonts, in the standard classes.
fn foundation() -> Engine {
    let mut engine = Engine::new(flag::NAMES, &[reg::REGISTERS, boxes::REGISTERS, packages::own::REGISTERS]);
    for install in [kernel::install, fonts::install, text::install, math::spaces::install, classes::install] {
        install(&mut engine);
    }
    engine.hooks.defined = |engine, name| {
        if unsupported::may_be_bypassed(engine, name) {
            engine.give_up();
        }
    };
    *hooks::of(&mut engine) = Hooks {
        load_class: |engine, name, options| {
            if !classes::load(engine, name, options) {
                engine.give_up();
            }
        },
        ..Hooks::default()
    };
    engine
}

/// Any state that these set must matter only to the commands that they define, since the lean format cannot tell
/// that it lacks it.
fn complete(engine: &mut Engine) {
    for install in [
        install_rare_primitives,
        kernel::document_commands::install,
        kernel::loading::install_packages,
        kernel::programming::install_control,
        kernel::references::install,
        kernel::theorems::install,
        kernel::verbatim::install,
        fonts::declarations::install,
        text::case::install,
        text::declarations::install,
        text::overlay::install,
        text::unicode::install_declaration,
        classes::title::install,
        math::install,
        alignment::install,
        unsupported::install,
    ] {
        install(engine);
    }
    *hooks::of(engine) = Hooks {
        load_class: |engine, name, options| {
            if !classes::load(engine, name, options) {
                unsupported::unknown_class(engine, name);
            }
        },
        load_package: |engine, name, options| {
            if !packages::load(engine, name, options) {
                unsupported::unknown_package(engine, name, options);
            }
        },
        file_exists: |_, name, code| packages::file_exists(name, code),
        append_centered: math::append_on_text_axis,
        overlay_mark: text::overlay::set_mark,
        write_labels: kernel::references::write_labels,
        may_exist: unsupported::may_exist,
        undefined_counter: unsupported::undefined_counter,
        undefined_environment: unsupported::undefined_environment,
        undefined_page_style: unsupported::undefined_page_style,
        ..Hooks::default()
    };
}

#[test]
fn the_lean_format_withholds_all_that_the_full_one_adds() {
    let before = foundation();
    let mut after = before.clone();
    complete(&mut after);
    // These two read tables that only formulas fill.
    let mut names = vec![r"\mathcode".to_owned(), r"\delcode".to_owned()];
    let all = (0..after.symbols.count() as u32).map(crate::trace::Cs);
    names.extend(all.filter(|&cs| before.meaning(cs) != after.meaning(cs)).map(|cs| after.symbols.written(cs)));
    names.sort();
    let wanted = names.join("\n") + "\n";
    if std::env::var_os("UPDATE").is_some() {
        return std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/src/latex/withheld.txt"), wanted).unwrap();
    }
    assert!(include_str!("withheld.txt").lines().eq(wanted.lines()), "UPDATE=1 cargo test -p listlens-builtin");
}
