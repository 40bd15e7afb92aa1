//! Messages (§1279), and `\show` and its kin (§1290).

use crate::engine::command::{Action, Expansion};
use crate::engine::params::Int;
use crate::engine::token::Token;
use crate::engine::{Engine, Run};

impl Engine {
    /// As it appears in a file: with `\newlinechar` acted on, and control characters spelled out (§49).
    pub(super) fn printable(&self, text: &[u8]) -> Vec<u8> {
        let (new_line, mut printed) = (self.table.int(Int::NewLineChar), Vec::with_capacity(text.len() + 1));
        for &character in text {
            match character {
                _ if i32::from(character) == new_line => printed.push(b'\n'),
                ..=8 | 12..=31 | 127 => printed.extend([b'^', b'^', character ^ 64]),
                _ => printed.push(character),
            }
        }
        printed
    }

    pub(in crate::engine) fn message(&mut self) -> Run {
        let text = self.scan_text_as_string(true)?;
        self.output.log_line(&self.printable(&text));
        Ok(())
    }

    /// pdfTeX would wait for an answer. Boxes and lists are not spelled out.
    pub(in crate::engine) fn show(&mut self, action: Action, name: Token) -> Run {
        let (mut text, mut list) = (b"> ".to_vec(), Vec::new());
        match action {
            Action::Show => {
                let next = self.next()?;
                if next.token.is_name() {
                    self.print_name(next.token.code, &mut text);
                    text.push(b'=');
                }
                self.print_meaning(&self.table.meaning(next.token, next.command), &mut text);
            }
            Action::ShowThe => self.append_the(Expansion::The, name, &mut list)?,
            Action::ShowTokens => self.append_the(Expansion::Unexpanded, name, &mut list)?,
            Action::ShowBox => text.extend(format!("\\box{}", self.scan_register_number()?).bytes()),
            _ => self.print_name(name.code, &mut text),
        }
        self.print_tokens(&list, &mut text);
        self.spend(text.len())?;
        self.output.log_line(&self.printable(&text));
        Ok(())
    }
}
