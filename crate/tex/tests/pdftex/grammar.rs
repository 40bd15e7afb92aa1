//! Writes programs at random, from the rules in `grammars/`.

use std::collections::HashMap;

/// Beyond this depth a rule takes its first alternative, which never nests much.
const MAX_DEPTH: usize = 14;

pub struct Random(pub u64);

impl Random {
    /// SplitMix64.
    pub fn between(&mut self, least: i64, most: i64) -> i64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        least + ((mixed ^ mixed >> 31) % (most - least + 1) as u64) as i64
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.between(0, choices.len() as i64 - 1) as usize]
    }
}

/// Each alternative is listed as many times as its weight.
pub struct Grammar<'a>(HashMap<&'a str, Vec<&'a str>>);

impl<'a> Grammar<'a> {
    pub fn parse(text: &'a str) -> Self {
        let (mut rules, mut name) = (HashMap::<_, Vec<_>>::new(), "");
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let Some(line) = line.strip_prefix("  ") else {
                name = line.trim_end_matches(':');
                continue;
            };
            let weighted = line.split_once("* ").and_then(|(weight, rest)| Some((weight.parse().ok()?, rest)));
            let (weight, alternative) = weighted.unwrap_or((1, line));
            rules.entry(name).or_default().extend(std::iter::repeat_n(alternative.trim_end_matches('%'), weight));
        }
        Self(rules)
    }

    /// The setup, and then a case on each line.
    pub fn program(&self, cases: usize, random: &mut Random) -> String {
        let mut program = String::new();
        for rule in std::iter::once("setup").chain(std::iter::repeat_n("case", cases)) {
            self.expand(rule, 0, random, &mut program);
            program.push('\n');
        }
        program
    }

    fn expand(&self, rule: &str, depth: usize, random: &mut Random, output: &mut String) {
        let alternatives = self.0.get(rule).unwrap_or_else(|| panic!("there is no rule {rule}"));
        let mut rest = if depth > MAX_DEPTH { alternatives[0] } else { random.pick(alternatives) };
        while let Some((text, placeholder)) = rest.split_once('«') {
            append(output, text);
            let (placeholder, after) = placeholder.split_once('»').unwrap();
            let mut between = |least: &str, most: &str| random.between(least.parse().unwrap(), most.parse().unwrap());
            match (placeholder.split_once(".."), &placeholder.split(' ').collect::<Vec<_>>()[..]) {
                (Some((least, most)), _) => append(output, &between(least, most).to_string()),
                (_, &[rule, least, most]) => {
                    (0..between(least, most)).for_each(|_| self.expand(rule, depth + 1, random, output));
                }
                _ => self.expand(placeholder, depth + 1, random, output),
            }
            rest = after;
        }
        append(output, rest);
    }
}

/// Keeps a command's name apart from the letters after it.
fn append(output: &mut String, text: &str) {
    let stem = output.trim_end_matches(|character: char| character.is_ascii_alphabetic());
    if stem.ends_with('\\') && stem.len() < output.len() && text.starts_with(char::is_alphabetic) {
        output.push(' ');
    }
    output.push_str(text);
}
