//! Links, outlines and the like. They draw nothing, so they are only read, and leave a whatsit where pdfTeX does.

use crate::engine::command::{Command, ExtensionCommand};
use crate::engine::{Engine, Run};
use crate::node::{Node, Rule, Whatsit};

impl Engine {
    pub(super) fn skip_annotation(&mut self, command: ExtensionCommand) -> Run {
        use ExtensionCommand::*;
        match command {
            Info | Names | Trailer | TrailerId => return self.skip_text(),
            GlyphToUnicode => return self.skip_text().and_then(|()| self.skip_text()),
            FontAttributes | IncludeChars => return self.scan_font().and_then(|_| self.skip_text()),
            NoBuiltinToUnicode => return self.scan_font().map(drop),
            Catalog => {
                self.skip_text()?;
                return if self.scan_keyword("openaction")? { self.skip_action() } else { Ok(()) };
            }
            Outline => {
                self.scan_labelled_text("attr")?;
                self.skip_action()?;
                self.scan_labelled_int("count")?;
                return self.skip_text();
            }
            Annotation if self.scan_keyword("reserveobjnum")? => {
                self.output.latest.annotation = self.output.new_object();
                return self.scan_optional_space();
            }
            Annotation => {
                let given = self.scan_labelled_int("useobjnum")?;
                self.output.latest.annotation = given.map_or_else(|| self.output.new_object(), |number| number as u32);
                self.scan_rule(Rule::default())?;
                self.skip_text()?;
            }
            StartLink | EndLink if self.nest.mode().is_vertical() => {
                let message = format!("{} cannot be used in vertical mode", self.describe(Command::Extension(command)));
                return Err(self.fail(message, ""));
            }
            StartLink | Thread | StartThread => {
                self.scan_rule(Rule::default())?;
                self.scan_labelled_text("attr")?;
                if command == StartLink {
                    self.output.latest.link = self.output.new_object();
                    self.skip_action()?;
                } else {
                    self.skip_identifier()?;
                }
            }
            Destination => self.skip_destination()?,
            RefObject => _ = self.scan_int()?,
            _ => {}
        }
        self.nest.append(Node::Whatsit(Whatsit::Inert));
        Ok(())
    }

    fn skip_text(&mut self) -> Run {
        let (name, mut list) = (self.name_for_messages(), self.input.new_list());
        self.scan_text_into(name, true, &mut list)?;
        self.input.recycle(list);
        Ok(())
    }

    pub(super) fn scan_labelled_text(&mut self, keyword: &str) -> Run<Option<Vec<u8>>> {
        self.scan_keyword(keyword)?.then(|| self.scan_text_as_string(true)).transpose()
    }

    pub(super) fn scan_labelled_int(&mut self, keyword: &str) -> Run<Option<i32>> {
        self.scan_keyword(keyword)?.then(|| self.scan_int()).transpose()
    }

    fn skip_identifier(&mut self) -> Run {
        if self.scan_labelled_int("num")?.is_some() || self.scan_labelled_text("name")?.is_some() {
            return Ok(());
        }
        Err(self.fail("Identifier type missing".into(), "A link's target needs num or name."))
    }

    fn skip_action(&mut self) -> Run {
        match self.scan_choice(&["user", "goto", "thread"])? {
            None => return Err(self.fail("Action type missing".into(), "A link needs user, goto or thread.")),
            Some(0) => return self.skip_text(),
            Some(_) => {}
        }
        let is_remote = self.scan_labelled_text("file")?.is_some();
        if self.scan_keyword("struct")? {
            if is_remote { self.skip_text()? } else { self.skip_identifier()? }
        }
        match self.scan_labelled_int("page")? {
            Some(_) => self.skip_text()?,
            None => self.skip_identifier()?,
        }
        if self.scan_choice(&["newwindow", "nonewwindow"])?.is_some() { self.scan_optional_space() } else { Ok(()) }
    }

    fn skip_destination(&mut self) -> Run {
        self.scan_labelled_int("struct")?;
        self.skip_identifier()?;
        let Some(kind) = self.scan_choice(&["xyz", "fitr", "fitbh", "fitbv", "fitb", "fith", "fitv", "fit"])? else {
            return Err(self.fail("Destination type missing".into(), ""));
        };
        if kind == 0 {
            self.scan_labelled_int("zoom")?;
        }
        self.scan_optional_space()?;
        if kind == 1 { self.scan_rule(Rule::default()).map(drop) } else { Ok(()) }
    }
}
