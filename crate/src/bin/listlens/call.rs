//! The command line, read and checked.

use std::ffi::OsString;
use std::path::PathBuf;

use lexopt::{Arg, Error, Parser, ValueExt};
use listlens::Options;
use listlens::explain::edit::ListSetting;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Command {
    Glyphs,
    Check,
    Svg,
    Explain,
    Export,
    Fix,
}

const COMMANDS: [(&str, Command); 6] = [
    ("glyphs", Command::Glyphs),
    ("check", Command::Check),
    ("svg", Command::Svg),
    ("explain", Command::Explain),
    ("export", Command::Export),
    ("fix", Command::Fix),
];

#[derive(Clone, Copy)]
pub enum Choice {
    Auto,
    Builtin,
    TexLive,
}

const CHOICES: [(&str, Choice); 3] =
    [("auto", Choice::Auto), ("builtin", Choice::Builtin), ("texlive", Choice::TexLive)];

/// What `--gap` asks for.
pub struct GapWish {
    /// From 1.
    pub number: usize,
    /// With a sign it is a change, and otherwise the extra space.
    pub size: String,
}

pub struct Job {
    pub command: Command,
    pub file: OsString,
    pub options: Options,
    pub list_settings: Vec<ListSetting>,
    pub gaps: Vec<GapWish>,
    pub write: bool,
    pub annotate: bool,
    pub page: Option<usize>,
    pub json: bool,
    pub latex: Option<Choice>,
    pub root: Option<PathBuf>,
}

pub enum Call {
    Help,
    Version,
    Pack(PathBuf),
    Run(Job),
}

pub fn read(mut parser: Parser) -> Result<Call, Error> {
    let (mut words, mut options) = (Vec::new(), Options::default());
    let (mut annotate, mut page, mut json) = (false, None, false);
    let (mut latex, mut root) = (None, None);
    let (mut list_settings, mut gaps, mut write) = (Vec::new(), Vec::new(), false);
    while let Some(argument) = parser.next()? {
        match argument {
            Arg::Short('h') | Arg::Long("help") => return Ok(Call::Help),
            Arg::Short('V') | Arg::Long("version") => return Ok(Call::Version),
            Arg::Long("set") => match parser.value()?.string()? {
                text if text.starts_with('@') => list_settings.push(text.parse()?),
                text => options.settings.push(text.parse()?),
            },
            Arg::Long("gap") => gaps.push(gap_wish(&parser.value()?.string()?)?),
            Arg::Long("write") => write = true,
            Arg::Long("annotate") => annotate = true,
            Arg::Long("page") => page = Some(page_index(&parser.value()?.string()?)?),
            Arg::Long("json") => json = true,
            Arg::Long("latex") => latex = Some(one_of(&CHOICES, &parser.value()?.string()?)?),
            Arg::Long("root") => root = Some(parser.value()?.into()),
            Arg::Value(word) => words.push(word),
            _ => return Err(argument.unexpected()),
        }
    }
    if words.first().is_some_and(|word| word == "pack") {
        let has_options = annotate || json || page.is_some() || latex.is_some() || root.is_some();
        let has_changes = write || !gaps.is_empty() || !list_settings.is_empty() || !options.settings.is_empty();
        return match &words[1..] {
            [folder] if !has_options && !has_changes => Ok(Call::Pack(folder.into())),
            _ => Err("pack takes one folder, and no options".into()),
        };
    }
    let mut words = words.into_iter();
    let command = one_of(&COMMANDS, &words.next().ok_or("a command is missing")?.to_string_lossy())?;
    let file = words.next().ok_or("a file is missing: name one, or - for standard input")?;
    if words.next().is_some() {
        return Err("only one file can be given".into());
    }
    if (annotate || page.is_some()) && command != Command::Svg {
        return Err("--annotate and --page go with svg only".into());
    }
    if json && command != Command::Explain {
        return Err("--json goes with explain only".into());
    }
    if !gaps.is_empty() && command != Command::Fix {
        return Err("--gap goes with fix only".into());
    }
    if command == Command::Fix && gaps.is_empty() && list_settings.is_empty() && options.settings.is_empty() {
        return Err("fix needs something to change: give --gap N=+3pt, or --set".into());
    }
    if write && (!matches!(command, Command::Fix | Command::Export) || file == "-") {
        return Err("--write goes with fix and export only, and needs a file".into());
    }
    Ok(Call::Run(Job { command, file, options, list_settings, gaps, write, annotate, page, json, latex, root }))
}

fn one_of<T: Copy, const N: usize>(words: &[(&str, T); N], word: &str) -> Result<T, String> {
    let found = words.iter().find(|(name, _)| *name == word).map(|(_, meaning)| *meaning);
    found.ok_or_else(|| format!("\"{word}\" is not one of {}", words.map(|(name, _)| name).join(", ")))
}

fn gap_wish(text: &str) -> Result<GapWish, String> {
    let wish = |(number, size): (&str, &str)| {
        Some(GapWish { number: number.trim().parse().ok().filter(|&number| number > 0)?, size: size.trim().into() })
    };
    text.split_once('=')
        .and_then(wish)
        .ok_or_else(|| format!("\"{text}\" is not a gap's size: write it like 2=+3pt or 2=6pt"))
}

fn page_index(number: &str) -> Result<usize, String> {
    let index = number.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
    index.ok_or_else(|| format!("\"{number}\" is not a page: they count from 1"))
}
