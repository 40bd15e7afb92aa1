//! Commands that expand to text: `\the` (§465), and `\number` and its kin (§470).

use crate::engine::command::{Command, Conversion, Expansion};
use crate::engine::params::Int;
use crate::engine::print;
use crate::engine::scan::Quantity;
use crate::engine::shortcuts::Circumstance;
use crate::engine::table::Kind;
use crate::engine::token::Token;
use crate::engine::{Engine, Run};
use crate::pack::{self, Side};
use crate::units::Scaled;

const BANNER: &str = "This is pdfTeX, Version 3.141592653-2.6-1.40.24 (listlens)";

/// §69.
fn roman(mut number: i32, text: &mut Vec<u8>) {
    #[rustfmt::skip]
    const NUMERALS: [(i32, &str); 13] = [
        (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"), (40, "xl"), (10, "x"),
        (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
    ];
    for (value, letters) in NUMERALS {
        while number >= value {
            text.extend_from_slice(letters.as_bytes());
            number -= value;
        }
    }
}

impl Engine {
    /// `\the`, `\unexpanded`, `\detokenize` or `\expanded`.
    pub(in crate::engine) fn append_the(&mut self, which: Expansion, name: Token, list: &mut Vec<Token>) -> Run {
        let text = match which {
            Expansion::Unexpanded => return self.scan_text_into(name, false, list),
            Expansion::Expanded => return self.scan_text_into(name, true, list),
            Expansion::Detokenize => self.scan_text_as_string(false)?,
            _ => {
                let next = self.next_expanded()?;
                match self.scan_internal(next)? {
                    Quantity::Number(Kind::Count, value) => {
                        list.extend(print::digits(value.width().0, &mut [0; 11]).iter().map(|&it| Token::text(it)));
                        return Ok(());
                    }
                    Quantity::Number(kind, value) => print::length(kind, value.glue).into_bytes(),
                    Quantity::Tokens(tokens) => {
                        list.extend_from_slice(&tokens);
                        return Ok(());
                    }
                    Quantity::Font(font) => {
                        self.note(Circumstance::Identifier(font, self.fonts.identifier(font)));
                        list.push(Token::new(self.fonts.identifier(font)));
                        return Ok(());
                    }
                }
            }
        };
        list.extend(text.into_iter().map(Token::text));
        Ok(())
    }

    #[inline(never)]
    pub(super) fn convert(&mut self, conversion: Conversion, name: Token) -> Run {
        if !matches!(conversion, Conversion::Number | Conversion::RomanNumeral) {
            return self.convert_other(conversion, name);
        }
        match self.scan_int()? {
            number if conversion == Conversion::Number => self.input.push_text(print::digits(number, &mut [0; 11])),
            ..=0 => {}
            number => {
                let mut text = Vec::new();
                roman(number, &mut text);
                self.input.push_text(&text);
                self.spend(text.len())?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn convert_other(&mut self, conversion: Conversion, name: Token) -> Run {
        use Conversion::{Compare, EscapeHex, EscapeName, EscapeString, Meaning, String, UnescapeHex};
        if !matches!(conversion, String | Meaning | Compare | EscapeHex | UnescapeHex | EscapeString | EscapeName) {
            self.stop_recording();
        }
        let text = match conversion {
            String => {
                let (token, mut text) = (self.token_anywhere()?, Vec::with_capacity(32));
                self.note_printing(&[token]);
                if token.is_name() {
                    self.print_name(token.code, &mut text)
                } else {
                    text.push(token.code as u8)
                }
                text
            }
            Meaning => {
                let (next, mut text) = (self.next_anywhere()?, Vec::with_capacity(32));
                let meaning = self.table.meaning(next.token, next.command);
                if matches!(next.command, Command::Font(_) | Command::Expand(Expansion::Mark(_))) {
                    self.stop_recording();
                }
                self.table.note_register(Int::EscapeChar);
                self.note_printing(&meaning.text);
                self.print_meaning(&meaning, &mut text);
                text
            }
            _ => match self.convert_quantity(conversion)? {
                Some(text) => text.into_bytes(),
                None => self.convert_string(conversion, name)?,
            },
        };
        self.input.push_text(&text);
        self.spend(text.len() / 2)
    }

    fn convert_quantity(&mut self, conversion: Conversion) -> Run<Option<String>> {
        Ok(Some(match conversion {
            Conversion::JobName if self.job.name.contains(' ') => format!("\"{}\"", self.job.name),
            Conversion::JobName => self.job.name.clone(),
            Conversion::ETexRevision => ".6".into(),
            Conversion::PdfRevision => "24".into(),
            Conversion::Banner => BANNER.into(),
            Conversion::CreationDate => self.job.clock.pdf_date(),
            Conversion::FontName | Conversion::FontSize | Conversion::PdfFontName | Conversion::FontObject => {
                let font = self.scan_font()?;
                match conversion {
                    Conversion::FontName => print::font_name(self.fonts.get(font)),
                    Conversion::FontSize => self.fonts.get(font).size().to_string(),
                    _ => font.0.to_string(),
                }
            }
            Conversion::PageObject | Conversion::FormName => self.scan_int()?.to_string(),
            Conversion::ColorStack => self.new_color_stack()?.to_string(),
            Conversion::UniformDeviate => {
                let bound = self.scan_int()?;
                self.job.random.uniform(bound).to_string()
            }
            Conversion::NormalDeviate => self.job.random.normal().to_string(),
            Conversion::InsertHeight => {
                let class = self.scan_register_number()?;
                self.page.insert_height(class).map_or("0pt".into(), |height| height.to_string())
            }
            Conversion::ImageBounds => self.image_bound()?.to_string(),
            Conversion::LeftMarginKern | Conversion::RightMarginKern => {
                let side = if conversion == Conversion::LeftMarginKern { Side::Left } else { Side::Right };
                let number = self.scan_register_number()?;
                let kern = self.table.peek_box(number).map_or(Scaled::ZERO, |line| pack::margin_kern(line, side));
                if kern.is_zero() { "0pt".into() } else { kern.to_string() }
            }
            _ => return Ok(None),
        }))
    }
}
