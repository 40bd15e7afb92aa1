//! comment and verbatim: environments that are left out.

use crate::latex::flag;
use crate::latex::kernel::environments::add_hook;
use crate::latex::kernel::verbatim::read_body;
use crate::tex::Engine;
use crate::tex::token::Token;

pub fn load_verbatim(engine: &mut Engine, _: &[Token]) {
    engine.command("comment", leave_out);
    engine.command("ll@check@line@end", |engine| {
        let next = engine.unread_source().trim_start_matches([' ', '\t']).chars().next();
        if next.is_some_and(|next| !"\n\r%".contains(next)) {
            engine.approximate("LaTeX drops the rest of this line", "Move it to a line of its own.");
        }
    });
    let check = [engine.token("ll@check@line@end")];
    for name in ["comment", "verbatim", "verbatim*"] {
        add_hook(engine, &format!("env/{name}/end"), &check);
    }
}

pub fn load(engine: &mut Engine, _: &[Token]) {
    engine.commands(&[
        ("comment", leave_out),
        ("excludecomment", |e| {
            let name = e.text_argument();
            e.command(&name, leave_out);
        }),
        ("includecomment", |e| {
            let name = e.text_argument();
            e.define(&name, r"\ignorespaces");
            e.define(&format!("end{name}"), r"\ignorespacesafterend");
        }),
    ]);
}

fn leave_out(engine: &mut Engine) {
    if read_body(engine).is_none() {
        engine.error("A comment environment cannot stand in an argument", "Put % before each of its lines.");
    }
    engine.global().set_flag(flag::IGNORE_SPACES, true);
}
