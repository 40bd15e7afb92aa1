//! The quantities that can be read and not set (§424).

use super::Quantity;
use crate::cause::Traced;
use crate::engine::command::{BranchEnd, Question};
use crate::engine::nest::Last;
use crate::engine::observer::Value;
use crate::engine::shortcuts::Circumstance;
use crate::engine::table::{Kind, Shape};
use crate::engine::{Engine, Run};
use crate::font::Font;
use crate::units::Scaled;

impl Question {
    /// `None` if the font has no such character.
    pub(in crate::engine) fn about_character(self, font: &Font, character: u8) -> Option<Scaled> {
        font.has(character).then(|| match self {
            Self::CharWidth => font.width(character),
            Self::CharHeight => font.height(character),
            Self::CharDepth => font.depth(character),
            _ => font.italic(character),
        })
    }
}

impl Engine {
    #[inline]
    pub(super) fn answer(&mut self, question: Question) -> Run<Quantity> {
        match question {
            Question::Expression(kind) => Ok(Quantity::Number(kind, self.scan_expression(kind)?)),
            _ => self.answer_other(question),
        }
    }

    #[inline(never)]
    fn answer_other(&mut self, question: Question) -> Run<Quantity> {
        use Question::*;
        match question {
            Stretch | Shrink | StretchOrder | ShrinkOrder | ETexVersion | PdfVersion => {}
            CharWidth | CharHeight | CharDepth | CharItalic => {}
            // Nothing that can be recorded changes these.
            LastNodeType | InputLine | Badness | ShellEscape => {
                self.note(Circumstance::Answer(question, self.answer_with_number(question)));
            }
            _ => self.stop_recording(),
        }
        let last = |engine: &Self, kind, wanted: fn(Last) -> Option<Traced>| {
            Quantity::Number(kind, wanted(engine.last_item()).map(Value::from).unwrap_or_default())
        };
        Ok(match question {
            LastPenalty => last(self, Kind::Count, |it| if let Last::Penalty(it) = it { Some(it) } else { None }),
            LastKern => last(self, Kind::Dimen, |it| if let Last::Kern(it) = it { Some(it) } else { None }),
            LastSkip => match self.last_item() {
                Last::MuGlue(glue) => Quantity::Number(Kind::MuSkip, Traced::from(glue).into()),
                _ => last(self, Kind::Skip, |it| if let Last::Glue(it) = it { Some(it) } else { None }),
            },
            CharWidth | CharHeight | CharDepth | CharItalic => {
                let (font, character) = (self.scan_font()?, self.scan_character()?);
                Quantity::dimen(self.look_at_character(font, character, question).unwrap_or_default())
            }
            ShapeLength | ShapeIndent | ShapeDimen => {
                let number = self.scan_int()?;
                let (line, part) = match question {
                    ShapeDimen => (number / 2 + number % 2, usize::from(number % 2 == 0)),
                    _ => (number, usize::from(question == ShapeLength)),
                };
                let lines = self.table.shape(Shape::Paragraph).as_chunks::<2>().0;
                let found = lines.get((line as usize).wrapping_sub(1)).or(lines.last()).filter(|_| number > 0);
                Quantity::dimen(found.map_or(Scaled::ZERO, |line| Scaled(line[part])))
            }
            Stretch => Quantity::dimen(self.scan_glue(false)?.glue.stretch),
            Shrink => Quantity::dimen(self.scan_glue(false)?.glue.shrink),
            StretchOrder => Quantity::count(self.scan_glue(false)?.glue.stretch_order as i32),
            ShrinkOrder => Quantity::count(self.scan_glue(false)?.glue.shrink_order as i32),
            MuToGlue => Quantity::Number(Kind::Skip, self.scan_glue(true)?),
            GlueToMu => Quantity::Number(Kind::MuSkip, self.scan_glue(false)?),
            _ => Quantity::count(self.answer_with_number(question)),
        })
    }

    pub(in crate::engine) fn answer_with_number(&self, question: Question) -> i32 {
        use Question::*;
        let (condition, latest) = (self.conditions.last(), &self.output.latest);
        match question {
            LastNodeType => self.last_item().node_type(),
            InputLine => self.input.line_number(),
            Badness => self.nest.last_badness,
            ETexVersion => 2,
            PdfVersion => 140,
            GroupLevel => self.table.level().into(),
            GroupType => self.table.group().map_or(0, |group| group.number()),
            IfLevel => self.conditions.len() as i32,
            IfType => condition.map_or(0, |it| (it.test as i32 + 1) * if it.is_negated { -1 } else { 1 }),
            IfBranch => condition.and_then(|it| it.allows).map_or(0, |end| if end == BranchEnd::Fi { -1 } else { 1 }),
            LastObject => latest.object as i32,
            LastForm => latest.form as i32,
            LastImage => latest.image as i32,
            LastImagePages => latest.image_size.pages as i32,
            LastImageDepth => latest.image_size.color_depth as i32,
            LastAnnotation => latest.annotation as i32,
            LastLink => latest.link as i32,
            LastX => latest.position[0].0,
            LastY => latest.position[1].0,
            RandomSeed => self.job.random.seed,
            ElapsedTime => self.budget.elapsed(),
            _ => 0,
        }
    }
}
