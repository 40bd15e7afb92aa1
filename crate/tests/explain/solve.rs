use listlens::explain::model::Solution;
use listlens::units::Scaled;
use listlens::{ListLength, explain};

use crate::documents::{Document, assert_none, distances, sample};

const LIST: &str = "Text\n\\begin{itemize}\n\\item One\n\\item Two\n\\end{itemize}\nMore";

/// `gap` counts those between lines, as `distances` does.
fn solve(document: &Document, gap: usize, points: i32, prefer: Option<ListLength>) -> Solution {
    explain::solve_gap(&document.layout(), 0, gap + 1, Scaled::pt(points), prefer).unwrap()
}

#[test]
fn topsep_moves_both_sides_and_vspace_only_one() {
    let document = Document::new(LIST);
    let solution = solve(&document, 2, 30, None);
    assert_eq!(solution.settings, ["1:topsep=18pt plus 2pt minus 4pt"]);
    assert_eq!(solution.also_moved.len(), 1);
    assert_eq!(distances(&document.set(&solution.settings[0])), [30.0, 20.0, 30.0]);
    assert_eq!(distances(&document.fixed(&solution.fix.unwrap())), [20.0, 20.0, 30.0]);
}

#[test]
fn the_band_that_was_grabbed_is_the_one_that_changes() {
    let solution = solve(&Document::new(LIST), 1, 17, Some(ListLength::Parsep));
    assert_eq!((solution.settings[0].split(' ').next(), solution.fix), (Some("1:parsep=1pt"), None));
}

#[test]
fn under_a_heading_only_code_helps() {
    let document = Document::new(&LIST.replace("Text", "\\section*{Head}"));
    let solution = solve(&document, 0, 40, Some(ListLength::Topsep));
    let mended =
        solution.settings.first().map_or_else(|| document.fixed(solution.fix.as_ref().unwrap()), |it| document.set(it));
    assert!(solution.settings.iter().all(|setting| !setting.contains("topsep")));
    assert!((distances(&mended)[0] - 40.0).abs() <= 0.01);
}

#[test]
fn a_gap_can_shrink_past_the_space_that_had_lost() {
    let document =
        Document::new("\\begin{itemize}\\item a\\begin{itemize}\\item b\\end{itemize}\\item c\\end{itemize}");
    let solution = solve(&document, 1, 14, None);
    assert_eq!(distances(&document.set(&solution.settings[0]))[1], 14.0);
}

#[test]
fn a_margin_that_the_document_sets_is_changed_there() {
    let document = Document::new("\\begin{list}{x}{\\leftmargin=10pt}\\item One\\end{list}");
    let layout = document.layout();
    let solution = explain::solve_arrow(&layout, 0, 0, explain::read_length(&layout, "2,5 pc").unwrap()).unwrap();
    assert!(solution.settings.is_empty());
    assert_eq!(document.fixed(&solution.fix.unwrap()).layout().scene(0).unwrap().arrows[0].value, Scaled::pt(30));
}

#[test]
fn settings_and_code_give_the_size_that_was_asked_for() {
    let (mut faults, mut solved, mut unsolved) = (Vec::new(), 0, Vec::new());
    for (index, document) in sample(11).into_iter().enumerate() {
        let layout = document.layout();
        let gaps = layout.scene(0).unwrap_or_default().gaps;
        let Some((chosen, gap)) = gaps.iter().enumerate().filter(|(_, gap)| gap.has_line_above).cycle().nth(index % 7)
        else {
            continue;
        };
        let wanted = gap.to - gap.from + Scaled::pt(if index % 2 == 0 { 5 } else { -2 });
        let solution = explain::solve_gap(&layout, 0, chosen, wanted, None).unwrap();
        let by_slider = solution.settings.first().map(|setting| document.set(setting));
        let changed: Vec<_> = by_slider.into_iter().chain(solution.fix.iter().map(|fix| document.fixed(fix))).collect();
        solved += usize::from(!changed.is_empty());
        unsolved.extend(
            changed
                .is_empty()
                .then(|| format!("{}: {}", document.name, explain::gap_ledgers(&layout, 0)[chosen].title)),
        );
        for layout in changed.iter().map(Document::layout) {
            let mut gaps = (0..2).filter_map(|page| layout.scene(page)).flat_map(|scene| scene.gaps);
            if !gaps.any(|it| it.paragraph == gap.paragraph && (it.to - it.from - wanted).abs() <= Scaled::centi_pt(1))
            {
                faults.push(format!("{}: {}", document.name, solution.message));
            }
        }
    }
    println!("solved {solved} gaps, and found no way for {}\n{}", unsolved.len(), unsolved.join("\n"));
    assert_none(&faults);
    assert!(unsolved.len() * 5 < solved);
}
