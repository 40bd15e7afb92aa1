//! Filler text of about the length that lipsum and blindtext give.

use crate::tex::Engine;

const SENTENCES: [&str; 7] = [
    "These words only hold a place for others that have yet to be written.",
    "They run on for a while, so that the eye can judge the colour of a paragraph and the distance between its lines.",
    "Nothing in them needs to be read.",
    "A long sentence follows a short one, and a narrow word stands beside a considerably wider neighbour.",
    "Somewhere a line will end in the middle of a thought.",
    "The margins stay where they were put, whatever the text may have to say about it.",
    "In the end the paragraph stops, a little short of the right edge.",
];

/// The characters that it takes to fill as many lines as lipsum's first paragraphs do.
const LENGTHS: [usize; 9] = [850, 540, 715, 480, 690, 545, 625, 615, 855];
const BLIND_LENGTH: usize = 770;
const MOST_PARAGRAPHS: usize = 150;

fn sentences(first: usize) -> impl Iterator<Item = &'static str> {
    SENTENCES.into_iter().cycle().skip(first % SENTENCES.len())
}

fn put_text(engine: &mut Engine, first: usize, length: usize) {
    let mut text = String::new();
    for word in sentences(first).flat_map(|sentence| sentence.split_inclusive(' ')) {
        if text.len() >= length {
            break;
        }
        text.extend([word, if word.ends_with('.') { " " } else { "" }]);
    }
    engine.run_tex(&format!("{}.", text.trim_end_matches([' ', ',', '.'])));
}

/// `[3]` or `[2-5]`.
fn range_argument(engine: &mut Engine) -> Option<[usize; 2]> {
    let text = engine.optional_text_argument()?;
    let (first, last) = text.split_once('-').unwrap_or((&text, &text));
    let [first, last] = [first, last].map(|end| end.trim().parse::<usize>().ok());
    Some([first?, last?].map(|end| end.clamp(1, MOST_PARAGRAPHS)))
}

/// `\lipsum*[paragraphs][sentences]`.
pub fn put_paragraphs(engine: &mut Engine) {
    let runs_on = engine.star();
    let [first, last] = range_argument(engine).unwrap_or([1, 7]);
    let has_sentences = engine.peek_token().is_some_and(|token| token.is('['));
    if let Some([start, end]) = has_sentences.then(|| range_argument(engine)).flatten() {
        let chosen: Vec<_> = sentences(first + start - 2).take((end + 1).saturating_sub(start)).collect();
        return engine.run_tex(&chosen.join(" "));
    }
    for index in first - 1..last {
        put_text(engine, index, LENGTHS[index % LENGTHS.len()]);
        engine.run_tex(if runs_on || index + 1 == last { " " } else { r"\par" });
    }
}

pub fn put_blind_text(engine: &mut Engine, usual_count: usize, ending: &str) {
    for _ in 0..range_argument(engine).map_or(usual_count, |[count, _]| count) {
        put_text(engine, 0, BLIND_LENGTH);
        engine.run_tex(ending);
    }
}

pub fn put_list(engine: &mut Engine, environment: &str) {
    let count = range_argument(engine).map_or(5, |[count, _]| count);
    let item = if environment == "description" { r"\item[Term]" } else { r"\item " };
    let items = format!("{item}One item of a list").repeat(count);
    engine.push_tex(&format!(r"\begin{{{environment}}}{items}\end{{{environment}}}"));
}
