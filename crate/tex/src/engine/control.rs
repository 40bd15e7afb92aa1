//! Main control (§1030): carries out each command as the mode requires.

use super::boxes::BoxTarget;
use super::checkpoint::PAUSE;
use super::command::{Action, Command, MathCommand};
use super::input::Next;
use super::job::Ending;
use super::nest::Mode;
use super::table::{CodeTable, Group, Register};
use super::token::{Token, category, code};
use super::{Engine, Run};

/// The commands that belong to one mode, and so change the mode or are errors in another.
#[derive(PartialEq, Eq)]
enum Home {
    Anywhere,
    Vertical,
    /// Math mode has these too.
    Horizontal,
    Math,
}

fn home(command: Command) -> Home {
    use Action::*;
    match command {
        Command::Letter(_) | Command::Other(_) | Command::CharGiven(_) | Command::MathShift(_) => Home::Horizontal,
        Command::Skip { is_vertical, .. } | Command::Unpack { is_vertical, .. } => {
            if is_vertical {
                Home::Vertical
            } else {
                Home::Horizontal
            }
        }
        Command::Act(Char | NoBoundary | Accent | ControlSpace | Discretionary | Hyphen | VRule | VAlign) => {
            Home::Horizontal
        }
        Command::Act(BeginL | EndL | BeginR | EndR) => Home::Horizontal,
        Command::Act(End | Dump | HRule | HAlign | PageDiscards | SplitDiscards) => Home::Vertical,
        Command::Math(MathCommand::EqNo { .. }) => Home::Anywhere,
        Command::Math(_) | Command::MathGiven(_) | Command::Superscript(_) | Command::Subscript(_) => Home::Math,
        _ => Home::Anywhere,
    }
}

impl Engine {
    /// Returns `Ok` to pause. A signal that has been passed is delivered before anything after it is expanded.
    pub(super) fn main_control(&mut self) -> Run {
        loop {
            let next = self.next()?;
            if !self.input.signals.is_empty() {
                if self.deliver_signal(next) == Some(PAUSE) {
                    return Ok(());
                }
            } else if matches!(next.command, Command::Macro { .. }) {
                self.call_as_command(next)?;
            } else {
                self.carry_on(next)?;
            }
        }
    }

    #[inline(always)]
    pub(super) fn carry_on(&mut self, next: Next) -> Run {
        if next.command.is_expandable() {
            return self.expand(next);
        }
        self.spend(2)?;
        self.execute(next)
    }

    #[cold]
    fn deliver_signal(&mut self, next: Next) -> Option<u32> {
        self.back(next.token);
        if next.command == Command::Unexpanded && self.table.command(next.token).is_expandable() {
            self.input.stack.push(Token::new(code::DONT_EXPAND));
        }
        // What the first one pushes must be carried out before the second is delivered.
        let later = self.input.signals.drain(1..).rev().map(|at| Token { code: code::SIGNAL, at });
        self.input.stack.extend(later);
        let signal = self.input.signals.pop()?;
        if signal != PAUSE {
            self.observe(|observer, engine| observer.signal(engine, signal));
        }
        Some(signal)
    }

    #[inline(always)]
    pub(super) fn execute(&mut self, next: Next) -> Run {
        self.input.note_place(next.token);
        match next.command {
            Command::Relax | Command::Unexpanded => Ok(()),
            command if command.is_assignment() => self.assign(next),
            Command::Act(Action::BeginGroup) => self.begin_group(Group::SemiSimple),
            _ => self.execute_in_mode(next),
        }
    }

    #[inline(never)]
    fn execute_in_mode(&mut self, next: Next) -> Run {
        let mode = self.nest.mode();
        match home(next.command) {
            Home::Horizontal if mode.is_vertical() => {
                self.back(next.token);
                return self.begin_paragraph(true);
            }
            Home::Vertical if mode.is_horizontal() => return self.head_for_vertical_mode(next),
            Home::Vertical if mode.is_math() && next.command != Command::Act(Action::HAlign) => {
                return self.insert_dollar(next.token);
            }
            Home::Math if !mode.is_math() => return self.insert_dollar(next.token),
            _ if mode.is_math() && self.execute_in_math(next)? => return Ok(()),
            _ => {}
        }
        match next.command {
            Command::Letter(_) | Command::Other(_) | Command::CharGiven(_) => self.set_word(next, true),
            Command::Space(_) if mode.is_horizontal() => self.append_space(self.nest.list.space_factor),
            Command::Space(_) => Ok(()),
            Command::LeftBrace(_) => self.begin_group(Group::Simple),
            Command::RightBrace(_) => self.end_braces(next.token),
            Command::MathShift(_) => self.begin_math(),
            Command::Tab(_) => self.report_misplaced_tab(next),
            Command::Act(action) => self.act(action, next),
            Command::Skip { kind, .. } => self.append_skip(kind, next.token),
            Command::MakeBox(source) => self.begin_box(source, BoxTarget::List(Default::default())),
            Command::Leaders(style) => self.scan_box(BoxTarget::Leaders(style)),
            Command::Unpack { is_copy, .. } => self.unpack(is_copy),
            Command::Extension(command) => self.extension(command, next.token),
            command => self.report_wrong_mode(command),
        }
    }

    fn act(&mut self, action: Action, next: Next) -> Run {
        use Action::*;
        let (mode, token) = (self.nest.mode(), next.token);
        match action {
            Par => self.par()?,
            Indent | NoIndent | QuitVMode if mode.is_vertical() => self.begin_paragraph(action != NoIndent)?,
            Indent => self.append_indent(),
            NoIndent | QuitVMode | BeginGroup => {}
            EndGroup if matches!(self.table.group(), Some(Group::SemiSimple)) => self.end_group(),
            EndGroup => self.close_other_group(next)?,
            AfterGroup => {
                let token = self.token()?;
                self.table.after_group(token);
            }
            AfterAssignment => self.input.after_assignment = Some(self.token()?),
            IgnoreSpaces => self.ignore_spaces()?,
            Primitive => {
                let name = self.next_anywhere()?.token;
                if let Some(command) = self.table.primitive(name.code) {
                    self.deeper(|engine| engine.execute(Next { token: name, command }))?;
                }
            }
            Lowercase => self.change_case(CodeTable::Lc, token)?,
            Uppercase => self.change_case(CodeTable::Uc, token)?,
            Char => self.set_word(next, true)?,
            NoBoundary => self.suppress_boundary()?,
            Accent => self.set_accent(token)?,
            ControlSpace => self.append_space(1000)?,
            ItalicCorrection if !mode.is_vertical() => self.append_italic_correction(),
            Discretionary => self.begin_discretionary()?,
            Hyphen => self.append_hyphen(token),
            Kern => self.append_kern(token)?,
            Penalty => self.append_penalty(token)?,
            Unskip | Unkern | Unpenalty => self.remove_last(action)?,
            HRule | VRule => self.append_rule(action == VRule)?,
            Raise | Lower | MoveLeft | MoveRight if mode.is_vertical() == matches!(action, MoveLeft | MoveRight) => {
                let shift = self.scan_dimen()?;
                self.scan_box(BoxTarget::List(if matches!(action, Raise | MoveLeft) { -shift } else { shift }))?;
            }
            ShipOut => self.scan_box(BoxTarget::ShipOut)?,
            Insert => self.begin_insert()?,
            Adjust if !mode.is_vertical() => self.begin_adjust()?,
            Mark | Marks => self.append_mark(action == Marks, token)?,
            PageDiscards => self.nest.list.nodes.append(&mut self.page.discards),
            SplitDiscards => self.nest.list.nodes.append(&mut self.page.split_discards),
            HAlign | VAlign => self.begin_alignment(next)?,
            EndCell => self.end_cell(next)?,
            Span | Cr | CrCr => self.report_misplaced_tab(next)?,
            End if mode == Mode::Vertical => self.try_to_end(token, Ending::Finished)?,
            Dump if mode == Mode::Vertical => self.try_to_end(token, Ending::Dumped)?,
            Message => self.message()?,
            ErrMessage => self.report_own_error()?,
            OpenIn | CloseIn => self.open_or_close_input(action == OpenIn)?,
            Show | ShowThe | ShowTokens | ShowBox | ShowLists | ShowGroups | ShowIfs => self.show(action, token)?,
            BeginL | EndL | BeginR | EndR if !mode.is_math() => self.append_turn(action)?,
            NoAlign | Omit => self.error(
                format!("Misplaced {}", self.describe(next.command)),
                "It belongs at the start of a table's row or entry.",
            )?,
            EndCsName => self.error("Extra \\endcsname", "")?,
            _ => self.report_wrong_mode(next.command)?,
        }
        Ok(())
    }

    fn ignore_spaces(&mut self) -> Run {
        let next = self.next_nonblank()?;
        if next.command != Command::Unexpanded {
            self.back(next.token);
        }
        Ok(())
    }

    /// §1095.
    fn head_for_vertical_mode(&mut self, next: Next) -> Run {
        if self.nest.mode() == Mode::Horizontal {
            self.back(next.token);
            self.back(Token::new(self.table.par));
            Ok(())
        } else if next.command == Command::Act(Action::HRule) {
            self.error("You can't use `\\hrule' here except with leaders", "")
        } else {
            self.close_other_group(next)
        }
    }

    /// §1047.
    pub(super) fn insert_dollar(&mut self, token: Token) -> Run {
        self.back(token);
        self.back(Token::of(category::MATH_SHIFT, b'$'));
        self.error_at(
            token.at,
            "Missing $ inserted".into(),
            "A formula is not open here, or has not been closed.".into(),
        )
    }

    /// §1288.
    fn change_case(&mut self, table: CodeTable, name: Token) -> Run {
        let mut list = self.input.new_list();
        self.scan_text_into(name, false, &mut list)?;
        for token in list.iter_mut().filter(|token| token.code < code::SINGLES) {
            self.table.note_register(Register::of_code(table, token.code as u8));
            if let changed @ 1.. = self.table.code(table, token.code as u8) {
                token.code = token.code & !0xff | changed as u32;
            }
        }
        self.input.push(&list);
        self.spend(list.len() / 2)?;
        self.input.recycle(list);
        Ok(())
    }
}
