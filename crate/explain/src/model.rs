//! What is said about a picture. Every string is ready to show; `\name` in one is a LaTeX command.

use listlens_record::settings::ListLength;
use listlens_scene::model::{Place, is_absent};
use listlens_scene::shared_with_scripts;
use listlens_tex::units::Scaled;

shared_with_scripts! {
    /// A distance, and the terms that add up to it.
    pub struct Ledger {
        /// Such as `Above the itemize on line 4`.
        pub title: String,
        /// What is measured, and the one thing most worth knowing about it.
        pub summary: String,
        pub total: Scaled,
        pub total_text: String,
        /// Of a gap between two lines: what it has beyond the lines' own distance.
        pub extra_text: String,
        pub place: Option<Place>,
        pub terms: Vec<Term>,
    }

    pub struct Term {
        /// A register or command without its backslash, or a word such as `stretch`.
        pub name: String,
        /// The name to show: `\topsep`, `stretch`.
        pub label: String,
        /// The slider that goes with it, and the list's level: zero outside lists.
        pub length: Option<ListLength>,
        pub level: u8,
        pub status: TermStatus,
        /// What it contributes: zero unless it is counted.
        pub amount: Scaled,
        /// What it is worth, whether or not it is counted.
        pub value: Scaled,
        pub value_text: String,
        /// Why it counts here, or why not.
        pub reason: String,
        /// Such as `the class for level 2`, `line 7` or `the slider`. May be empty.
        pub set_by: String,
        /// Where the document set it.
        pub place: Option<Place>,
        /// The file that set it, where that is not the main one: the project's, or one of TeX Live.
        #[serde(skip_serializing_if = "is_absent")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub file: Option<&'static str>,
        /// The line of `file`.
        #[serde(skip_serializing_if = "is_absent")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub line: Option<u32>,
        /// Where a file of TeX Live set it, the command of the document that led there.
        #[serde(skip_serializing_if = "is_absent")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub led_from: Option<Place>,
        /// Those three in words, to follow `set_by`: `size10.clo, line 212, reached from line 7`.
        #[serde(skip_serializing_if = "is_absent")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub trail: Option<String>,
    }

    #[derive(Copy)]
    pub enum TermStatus {
        #[default]
        Counted,
        /// A larger space took its place. It would count if it were larger still.
        Lost,
        /// LaTeX leaves it out here, whatever its size.
        Skipped,
    }

    /// Replaces the source between two UTF-16 offsets.
    pub struct Edit {
        pub from: u32,
        pub to: u32,
        pub insert: String,
        /// The project's file, where it is not the main one.
        #[serde(skip_serializing_if = "is_absent")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub file: Option<&'static str>,
    }

    /// A one-click change. Its edits are in order, do not overlap, and all refer to the unchanged source.
    pub struct Fix {
        /// The button's text.
        pub label: String,
        pub edits: Vec<Edit>,
        /// What the user must be told before it is made: that lines will overprint, or other lists move. May be empty.
        pub warning: String,
    }

    pub struct Advice {
        /// Names the kind of mistake, such as `set-too-early`.
        pub kind: &'static str,
        pub message: String,
        pub place: Option<Place>,
        pub fix: Option<Fix>,
        /// Whether there may be a fix that has not been laid out yet, and so is not offered.
        pub is_untried: bool,
    }

    pub struct SliderState {
        #[cfg_attr(feature = "wasm", tsify(type = "ListLength"))]
        pub length: Option<ListLength>,
        /// The value in force in the first list of this level; none where there is no such list.
        pub value: Option<Scaled>,
        pub stretch: Scaled,
        pub shrink: Scaled,
        /// The same as TeX would read it: `8pt plus 2pt minus 4pt`.
        pub text: String,
        pub set_by: String,
        /// Such as `2–4pt`, if the slider is for all levels and they differ. `value` is then the first list's.
        pub range: String,
        /// Whether moving the slider changes nothing. `note` then says why.
        pub is_idle: bool,
        /// Also present where the document overrides the slider in only some lists; its place is that line.
        pub note: Option<Advice>,
    }

    /// How to get a wanted distance.
    pub struct Solution {
        /// Slider values to add to those in force, each like `2:topsep=3pt`. Empty where no slider helps.
        pub settings: Vec<String>,
        /// The distance that they give.
        pub reached: Scaled,
        pub message: String,
        /// The `paragraph` of each other gap that moves with it.
        pub also_moved: Vec<u32>,
        /// Code that changes this distance, and no other list.
        pub fix: Option<Fix>,
        /// What the user must be told before `settings` are taken. May be empty.
        pub warning: String,
    }

    /// A list, as an outline shows it.
    pub struct ListEntry {
        pub index: u32,
        pub environment: String,
        pub level: u8,
        /// Where it starts, and its first item in that page's scene.
        pub page: u32,
        pub item: u32,
        pub words: String,
        pub place: Option<Place>,
    }

    /// A list that sliders can be turned to.
    pub struct Subject {
        pub index: u32,
        /// Such as `the itemize on line 7`.
        pub name: String,
        pub level: u8,
        /// The macro or environment of the user's that makes it or sets its lengths. May be empty.
        pub maker: String,
    }

    /// How long the text is, without what pages and boxes stretch it by.
    pub struct Measure {
        /// In points, of which a book has more than a length can hold.
        pub length: f64,
        /// The usual distance from one line to the next.
        pub line: Scaled,
    }

    /// The slider values as LaTeX.
    pub struct Export {
        /// Lines for the preamble.
        pub code: String,
        pub uses_enumitem: bool,
        /// Whether the document, laid out again with the code in it, gives the picture.
        pub is_faithful: bool,
        /// Why the code takes this form, or that it is not faithful. May be empty.
        pub note: String,
        /// The whole document with the code in it, to be saved as UTF-8.
        pub document: String,
        /// What puts the code into the source.
        pub edits: Vec<Edit>,
        /// For each value that some list does not heed, why.
        pub unheeded: Vec<String>,
    }
}
