//! LaTeX notes in the .aux how many pages a run made, and few documents use that.
//!
//! The kernel needs the total only to run the hook of the last page. So a pass that read a wrong one has set the right
//! pages all the same, if that hook never ran and no file names the total.

use std::borrow::Cow;

use crate::pass::Pass;
use crate::project::Written;
use crate::watch;

const NOTE: &[u8] = br"\gdef \@abspage@last{";
const NAMES: [&[u8]; 2] = [b"@abspage@last", b"PreviousTotalPages"];

/// Whether a pass that started with these files would differ from this one only in a total that nothing uses.
pub fn is_only_news(pass: &mut Pass, next: &Written) -> bool {
    let names_it = |bytes: &[u8]| {
        let rest = without_note(bytes);
        NAMES.iter().any(|name| rest.windows(name.len()).any(|part| part[0] == name[0] && part == *name))
    };
    !watch::has_run_last_page_hook(&mut pass.engine)
        && pass.host.would_read_alike(next, |old, new| without_note(old) == without_note(new))
        && !pass.host.has_read_any(|file| names_it(&file.bytes))
}

fn without_note(bytes: &[u8]) -> Cow<'_, [u8]> {
    let is_note = |line: &[u8]| {
        let total = line.strip_prefix(NOTE).and_then(|rest| rest.strip_suffix(b"}\n"));
        total.is_some_and(|total| total.iter().all(u8::is_ascii_digit))
    };
    let lines = || bytes.split_inclusive(|&byte| byte == b'\n');
    match lines().any(is_note) {
        true => lines().filter(|line| !is_note(line)).flatten().copied().collect(),
        false => bytes.into(),
    }
}
