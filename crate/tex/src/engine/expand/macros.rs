//! Calling a macro (§389).

use crate::engine::input::Scanning;
use crate::engine::token::{Token, code};
use crate::engine::{Engine, Run};

/// Argument `n` is `Input::arguments[bounds[n]..bounds[n + 1]]`.
type Bounds = [usize; 10];

fn is_parameter(token: &Token) -> bool {
    token.code >> 8 == code::MATCHES >> 8
}

#[inline(always)]
fn ends_template(stack: &[Token]) -> bool {
    stack.last().is_none_or(|token| token.code == code::END_OF_TEMPLATE)
}

/// The index of the brace that closes the group whose content is on top. `None` if a mark, or the
/// `forbidden` token, comes first.
#[inline(always)]
fn group_end(stack: &[Token], forbidden: u32) -> Option<usize> {
    let mut depth = 1;
    for (index, token) in stack.iter().enumerate().rev() {
        if token.code < code::PLAIN {
            match token.code {
                code::RIGHT_BRACES.. if depth == 1 => return Some(index),
                code::RIGHT_BRACES.. => depth -= 1,
                code::LEFT_BRACES.. => depth += 1,
                _ => return None,
            }
        } else if token.code == forbidden {
            return None;
        }
    }
    None
}

/// Where an undelimited argument lies on the stack, and the stack's height once it is gone.
#[inline(always)]
fn find_undelimited(stack: &[Token], forbidden: u32) -> Option<(usize, usize, usize)> {
    let first = stack.iter().rposition(|token| token.code != code::SPACE)?;
    let token = stack[first];
    if token.code >= code::PLAIN {
        return (token.code != forbidden).then_some((first, first + 1, first));
    }
    let end = token.is_left_brace().then(|| group_end(&stack[..first], forbidden))??;
    Some((end + 1, first, end))
}

#[inline(always)]
fn find_delimited(stack: &[Token], delimiter: &[Token], forbidden: u32) -> Option<(usize, usize, usize)> {
    let (first, rest) = delimiter.split_first()?;
    let (mut top, mut first_group_end) = (stack.len(), usize::MAX);
    loop {
        let token = *stack[..top].last()?;
        if token.code < code::PLAIN {
            let end = token.is_left_brace().then(|| group_end(&stack[..top - 1], forbidden))??;
            if top == stack.len() {
                first_group_end = end;
            }
            top = end;
            continue;
        }
        if token.code == first.code {
            let mut pairs = rest.iter().zip(stack[..top - 1].iter().rev());
            match pairs.find(|(wanted, found)| wanted.code != found.code) {
                None => {
                    let braces = usize::from(first_group_end == top);
                    return Some((top + braces, stack.len() - braces, top.checked_sub(delimiter.len())?));
                }
                Some((_, found)) if found.code < code::LEFT_BRACES => return None,
                Some(_) => {}
            }
        }
        if token.code == forbidden {
            return None;
        }
        top -= 1;
    }
}

#[inline(always)]
fn append(list: &mut Vec<Token>, tokens: &[Token]) {
    match *tokens {
        [] => {}
        [only] => list.push(only),
        // A call of `memcpy` costs more than so few tokens do, above all in wasm.
        _ if tokens.len() <= 12 && cfg!(target_arch = "wasm32") => tokens.iter().for_each(|&token| list.push(token)),
        _ => list.extend_from_slice(tokens),
    }
}

impl Engine {
    #[inline(always)]
    pub(super) fn call_macro(&mut self, name: Token, pattern_length: usize, is_long: bool) -> Run {
        match pattern_length {
            0 => self.call_plain_macro(name),
            _ => self.call_macro_with_arguments(name, pattern_length, is_long),
        }
    }

    #[inline(never)]
    fn call_plain_macro(&mut self, name: Token) -> Run {
        self.input.note_place(name);
        let (definition, input) = (&self.table.definitions[name.code as usize], &mut self.input);
        if definition.is_watched || input.braces <= 0 || ends_template(&input.stack) {
            return self.call_macro_with_care(name, 0, u32::MAX);
        }
        input.push(&definition.meaning.text);
        self.spend(1 + definition.meaning.text.len() / 8)
    }

    #[inline(never)]
    fn call_macro_with_arguments(&mut self, name: Token, pattern_length: usize, is_long: bool) -> Run {
        self.input.note_place(name);
        let definition = &self.table.definitions[name.code as usize];
        let (pattern, body) = definition.meaning.text.split_at(pattern_length);
        let forbidden = if is_long { u32::MAX } else { self.table.par };
        let input = &mut self.input;
        // Near the end of an alignment's entry or template, each token must be looked at.
        if definition.is_watched || input.braces <= 0 {
            return self.call_macro_with_care(name, pattern_length, forbidden);
        }
        let mut bounds = Bounds::default();
        input.arguments.clear();
        let height = find_arguments(&input.stack, pattern, forbidden, &mut input.arguments, &mut bounds);
        let Some(height) = height.filter(|&height| !ends_template(&input.stack[..height])) else {
            return self.call_macro_with_care(name, pattern_length, forbidden);
        };
        let taken = input.stack.len() - height;
        input.stack.truncate(height);
        substitute(&mut input.stack, body, &input.arguments, &bounds);
        let moved = input.stack.len() - height + taken;
        self.spend(1 + moved / 8)
    }

    /// Reads the arguments token by token, from wherever they come.
    #[inline(never)]
    fn call_macro_with_care(&mut self, name: Token, pattern_length: usize, forbidden: u32) -> Run {
        let definition = &self.table.definitions[name.code as usize];
        let (text, is_watched) = (definition.meaning.text.clone(), definition.is_watched);
        let (pattern, body) = text.split_at(pattern_length);
        let (mut arguments, mut bounds) = (self.input.new_list(), Bounds::default());
        let scanning = std::mem::replace(&mut self.input.scanning, Scanning::Arguments(name.code));
        let count = self.read_arguments(name, pattern, forbidden, &mut arguments, &mut bounds)?;
        self.input.scanning = scanning;
        let Some(count) = count else { return Ok(()) };
        // TeX leaves a finished template before it enters the macro (§390).
        if self.input.stack.pop_if(|token| token.code == code::END_OF_TEMPLATE).is_some() {
            self.begin_entry()?;
        }
        if is_watched && !matches!(scanning, Scanning::Definition(_) | Scanning::Text(_)) {
            let argument = |ends: &[usize]| arguments[ends[0]..ends[1]].iter().rev().copied().collect();
            let arguments: Vec<Vec<Token>> = bounds[..=count].windows(2).map(argument).collect();
            let signal = self.observe(|observer, engine| observer.macro_called(engine, name, &arguments));
            self.input.stack.extend(signal.map(|at| Token { code: code::SIGNAL, at }));
        }
        let height = self.input.stack.len();
        substitute(&mut self.input.stack, body, &arguments, &bounds);
        let moved = self.input.stack.len() - height + arguments.len();
        self.input.recycle(arguments);
        self.spend(2 + moved / 4)
    }

    /// How many there were, or `None` if the call is given up.
    fn read_arguments(
        &mut self,
        name: Token,
        pattern: &[Token],
        forbidden: u32,
        arguments: &mut Vec<Token>,
        bounds: &mut Bounds,
    ) -> Run<Option<usize>> {
        let mut parts = pattern.split(is_parameter);
        for wanted in parts.next().unwrap_or_default() {
            if self.token()?.code != wanted.code {
                let message = format!("Use of {} doesn't match its definition", self.display_name(name.code));
                return self.error(message, "").map(|()| None);
            }
        }
        let mut count = 0;
        for delimiter in parts.take(9) {
            let start = arguments.len();
            if let Some(intruder) = self.read_argument(delimiter, forbidden, arguments)? {
                self.back(intruder);
                let name = self.display_name(name.code);
                let message = match intruder.is_right_brace() {
                    true => format!("Argument of {name} has an extra }}"),
                    false => format!("Paragraph ended before {name} was complete"),
                };
                return self.error(message, "Its braces or brackets do not match.").map(|()| None);
            }
            arguments[start..].reverse();
            count += 1;
            bounds[count] = arguments.len();
        }
        // The brace of `#{` has been read, and comes again at the end of the text (§394).
        if pattern.last().is_some_and(|last| last.is_left_brace()) {
            self.input.braces -= 1;
        }
        Ok(Some(count))
    }

    /// Returns a token that may not be in it, if it meets one (§392).
    fn read_argument(&mut self, delimiter: &[Token], forbidden: u32, list: &mut Vec<Token>) -> Run<Option<Token>> {
        let (start, mut first_group_end) = (list.len(), 0);
        loop {
            let token = self.token()?;
            if delimiter.is_empty() && token.code == code::SPACE {
                continue;
            }
            list.push(token);
            let tail = list.len().checked_sub(delimiter.len()).filter(|&tail| tail >= start && !delimiter.is_empty());
            if let Some(tail) = tail
                && list[tail..].iter().zip(delimiter).rev().all(|(found, wanted)| found.code == wanted.code)
            {
                list.truncate(tail);
                break;
            }
            if token.is_right_brace() || token.code == forbidden && delimiter.iter().all(|it| it.code != forbidden) {
                return Ok(Some(token));
            }
            if token.is_left_brace() {
                let (is_first, mut depth) = (list.len() == start + 1, 1);
                while depth > 0 {
                    let inner = self.token()?;
                    if inner.code == forbidden {
                        self.input.braces -= depth;
                        return Ok(Some(inner));
                    }
                    depth += i32::from(inner.is_left_brace()) - i32::from(inner.is_right_brace());
                    list.push(inner);
                }
                if is_first {
                    first_group_end = list.len();
                }
            }
            if delimiter.is_empty() {
                break;
            }
        }
        if list.len() == first_group_end && first_group_end > start {
            list.pop();
            list.remove(start);
        }
        Ok(None)
    }
}

/// Copies the arguments, if they all lie plainly on the stack, and returns its height without them.
#[inline(always)]
fn find_arguments(
    stack: &[Token],
    mut pattern: &[Token],
    forbidden: u32,
    arguments: &mut Vec<Token>,
    bounds: &mut Bounds,
) -> Option<usize> {
    if pattern.last()?.is_left_brace() {
        return None;
    }
    let (mut stack, mut count) = (stack, 0);
    while let Some((first, rest)) = pattern.split_first() {
        if !is_parameter(first) {
            let (_, below) = stack.split_last().filter(|(top, _)| top.code == first.code)?;
            (stack, pattern) = (below, rest);
            continue;
        }
        let delimiter;
        (delimiter, pattern) = rest.split_at(rest.iter().position(is_parameter).unwrap_or(rest.len()));
        let (start, end, height) = match delimiter {
            [] => find_undelimited(stack, forbidden)?,
            _ => find_delimited(stack, delimiter, forbidden)?,
        };
        append(arguments, &stack[start..end]);
        stack = &stack[..height];
        count += 1;
        *bounds.get_mut(count)? = arguments.len();
    }
    Some(stack.len())
}

/// One call can multiply its arguments by any factor, so it stops once the stack is past its limit.
#[inline(always)]
fn substitute(stack: &mut Vec<Token>, body: &[Token], arguments: &[Token], bounds: &Bounds) {
    for &token in body.iter().rev() {
        match token.code.wrapping_sub(code::ARGUMENTS) as usize {
            index @ ..9 if stack.len() <= crate::engine::limits::MOST_TOKENS => {
                append(stack, arguments.get(bounds[index]..bounds[index + 1]).unwrap_or_default());
            }
            ..9 => return,
            _ => stack.push(token),
        }
    }
}
