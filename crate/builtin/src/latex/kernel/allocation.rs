//! Constants, scratch registers, and `\newcount` with its kin.

use std::rc::Rc;

use crate::latex::{flag, reg};
use crate::tex::{Engine, Meaning, Value};
use crate::units::{Glue, Scaled};

/// Lower box numbers are scratch or the kernel's; those from 253 to 255 belong to the page.
const FIRST_FREE_BOX: i32 = 256;

#[derive(Clone, Default)]
struct BoxesGiven(i32);

pub fn install(engine: &mut Engine) {
    for (name, value) in [("@ne", 1), ("tw@", 2), ("thr@@", 3), ("sixt@@n", 16), ("active", 13), ("@cclv", 255)] {
        engine.set_meaning(name, Meaning::CharCode(value));
    }
    for (name, value) in [("@m", 1000), ("@M", 10_000), ("@Mi", 10_001), ("@MM", 20_000)] {
        engine.set_meaning(name, Meaning::MathChar(value));
    }
    for (name, number) in [("voidb@x", 10), ("@tempboxa", 12)] {
        engine.set_meaning(name, Meaning::CharCode(number));
    }
    engine.new_register("m@ne", Value::int(-1));
    for (name, value) in [("z@", Scaled::ZERO), ("p@", Scaled::POINT), ("maxdimen", Scaled::MAX)] {
        engine.new_register(name, Value::dimen(value));
    }
    for (name, glue) in [("z@skip", Glue::ZERO), ("fill", Glue::FILL)] {
        engine.new_register(name, Value::Glue(glue.into()));
    }
    engine.pass_length(reg::FLUSH_GLUE, Glue::FIL.into());
    engine.new_registers("count@ @tempcnta @tempcntb", Value::INT);
    engine.new_registers("dimen@ dimen@i dimen@ii @tempdima @tempdimb @tempdimc", Value::DIMEN);
    engine.new_registers("skip@ @tempskipa @tempskipb", Value::GLUE);
    engine.new_registers("toks@ @temptokena", Value::Tokens(Rc::new([])));
    engine.new_flag(flag::TEMPORARY, false);

    engine.commands(&[
        ("newcount", |e| allocate(e, Value::INT)),
        ("newdimen", |e| allocate(e, Value::DIMEN)),
        ("newskip", |e| allocate(e, Value::GLUE)),
        ("newlength", |e| allocate(e, Value::GLUE)),
        ("newmuskip", |e| allocate(e, Value::MuGlue(Glue::ZERO))),
        ("newtoks", |e| allocate(e, Value::Tokens(Rc::new([])))),
        ("newbox", new_box),
        ("newsavebox", new_box),
        ("newif", new_if),
    ]);
}

fn allocate(engine: &mut Engine, value: Value) {
    let must_be_new = engine.is_named(engine.input.current, "newlength");
    let Some(cs) = engine.cs_argument() else { return };
    if must_be_new && !super::definitions::is_definable(engine, cs) {
        return;
    }
    engine.spend(100);
    let name = engine.symbols.name(cs).to_owned();
    // A ledger must not take a document's namesake for the kernel's register.
    let is_taken = matches!(engine.meaning(cs), Meaning::Register(_));
    let reg = engine.hidden_register(&if is_taken { name + " " } else { name }, value);
    engine.global().set_meaning(cs, Meaning::Register(reg));
}

fn new_box(engine: &mut Engine) {
    let Some(cs) = engine.cs_argument() else { return };
    let given = engine.state::<BoxesGiven>();
    given.0 += 1;
    let number = FIRST_FREE_BOX + given.0;
    engine.global().set_meaning(cs, Meaning::CharCode(number));
}

fn new_if(engine: &mut Engine) {
    if let Some(cs) = engine.cs_argument() {
        let name = engine.symbols.name(cs).to_owned();
        engine.spend(100);
        engine.new_flag(&name, false);
    }
}
