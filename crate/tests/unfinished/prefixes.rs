//! The test documents as they stood while they were being typed.

use std::collections::HashSet;

use crate::trial::{documents, try_all};

/// What the engine is in the middle of where `prefix` ends: the last command with what follows it, in which all
/// words and numbers look alike, and the environment begun last. Half a name is the same mistake anywhere.
fn ending(prefix: &str) -> (String, &str) {
    let (before, last) = prefix.rsplit_once('\\').unwrap_or(("", ""));
    let (name, rest) = last.split_at(last.bytes().take_while(u8::is_ascii_alphabetic).count());
    let is_environment_name = matches!(name, "begin" | "end") && !rest.contains('}');
    if rest.is_empty() || is_environment_name {
        return (last.into(), "");
    }
    let mut shape: Vec<_> = rest.chars().map(|it| if "{}[]$^_&#%=*|".contains(it) { it } else { 'x' }).collect();
    shape.dedup_by(|next, last| next == last && *last == 'x');
    let environment = before.rsplit_once(r"\begin{").and_then(|(_, name)| name.split('}').next());
    (name.chars().chain(shape).collect(), environment.unwrap_or(""))
}

/// There are nearly a million, so of those that end alike the shortest document's stands for all,
/// unless `LISTLENS_EVERY_PREFIX` is set.
#[test]
fn prefixes_of_the_test_documents() {
    let (documents, mut seen) = (documents(), HashSet::new());
    let wants_all = std::env::var_os("LISTLENS_EVERY_PREFIX").is_some();
    let all = documents.iter().flat_map(|document| document.char_indices().map(|(end, _)| &document[..end]));
    let prefixes: Vec<_> = all.filter(|prefix| wants_all || seen.insert(ending(prefix))).collect();
    println!("{} prefixes", prefixes.len());
    try_all(prefixes.len(), |index| prefixes[index].into());
}
