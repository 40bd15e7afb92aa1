//! Every command that the kernel or a package defines, given arguments that make no sense.

use std::collections::HashSet;

use listlens::Options;
use listlens::trace::Cs;
use listlens_builtin::latex::packages::PACKAGES;

use crate::trial::try_all;

/// `\N` stands for the command.
const MISUSES: [&str; 4] = [
    r"\def\q{\N{\q}{\q}{\q}}\q",
    r"\N{2147483647}{2147483647}{2147483647} \N[-2147483647]{-2147483647}{\maxdimen} $\N{\maxdimen}{-\maxdimen}$",
    r"\N{é}{é}{é} \N[é]{}{} $\N é$ \mbox{\N}\N",
    r"\N=-\maxdimen\section{a}\begin{enumerate}\item b\footnote{c} $x^2$\end{enumerate}\[y\]",
];

/// Each name, after the preamble that first brings it in.
fn commands() -> Vec<(String, String)> {
    let loadings = PACKAGES.iter().map(|(package, _)| format!(r"\usepackage{{{package}}}"));
    let (mut commands, mut seen) = (Vec::new(), HashSet::new());
    for preamble in [String::new()].into_iter().chain(loadings) {
        let symbols = listlens_builtin::typeset(&preamble, &Options::default(), Default::default()).symbols;
        for name in (0..symbols.count() as u32).map(|index| symbols.name(Cs(index))) {
            if name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'@') && seen.insert(name.to_owned()) {
                commands.push((preamble.clone(), format!("\\{name} ")));
            }
        }
    }
    commands
}

#[test]
fn every_command_misused() {
    let commands = commands();
    let input = |index: usize| {
        let (preamble, command) = &commands[index / MISUSES.len()];
        format!(r"{preamble}\makeatletter {}", MISUSES[index % MISUSES.len()].replace(r"\N", command))
    };
    try_all(commands.len() * MISUSES.len(), input);
}
