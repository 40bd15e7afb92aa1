//! PDF's values and operators, as they stand in a file, a `\pdfobj` or a `\pdfliteral`.

/// Far deeper than any real dictionary.
const MOST_NESTING: u8 = 24;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Value<'a> {
    /// Also stands for a string, whose text nothing here needs, and for what cannot be read.
    #[default]
    Null,
    Number(f64),
    Name(&'a [u8]),
    /// An operator, or a keyword such as `true`.
    Word(&'a [u8]),
    Reference(u32),
    Array(Vec<Value<'a>>),
    Dictionary(Vec<(&'a [u8], Value<'a>)>),
    /// Braces, in a calculator function.
    Procedure(Vec<Value<'a>>),
}

impl<'a> Value<'a> {
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    pub fn items(&self) -> &[Self] {
        if let Self::Array(items) = self { items } else { &[] }
    }

    /// Packages that know nothing of each other may each enter the same key. The last comes first.
    pub fn all(&self, key: &[u8]) -> impl Iterator<Item = &Self> {
        let entries = if let Self::Dictionary(entries) = self { entries.as_slice() } else { &[] };
        entries.iter().rev().filter(move |(name, _)| *name == key).map(|(_, value)| value)
    }

    /// The number of a dictionary's entries.
    pub fn len(&self) -> usize {
        if let Self::Dictionary(entries) = self { entries.len() } else { 0 }
    }

    pub fn get(&self, key: &str) -> &Self {
        self.all(key.as_bytes()).next().unwrap_or(&Value::Null)
    }

    pub fn is_name(&self, name: &str) -> bool {
        *self == Value::Name(name.as_bytes())
    }

    /// Reads the inside of a dictionary, as pdfTeX is given attributes and resources.
    pub fn entries(text: &'a [u8]) -> Self {
        Self::pairs(Reader::new(text).sequence(0))
    }

    fn pairs(values: Vec<Self>) -> Self {
        let (mut values, mut entries) = (values.into_iter(), Vec::new());
        while let Some(key) = values.next() {
            if let Self::Name(key) = key {
                entries.push((key, values.next().unwrap_or_default()));
            }
        }
        Self::Dictionary(entries)
    }
}

/// Reads on whatever the damage, and never goes back.
pub struct Reader<'a> {
    pub rest: &'a [u8],
}

fn is_blank(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == 0
}

fn is_regular(byte: u8) -> bool {
    !is_blank(byte) && !matches!(byte, b'(' | b')' | b'<' | b'>' | b'[' | b']' | b'{' | b'}' | b'/' | b'%')
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { rest: text }
    }

    fn take_while(&mut self, mut goes_on: impl FnMut(u8) -> bool) -> &'a [u8] {
        let length = self.rest.iter().position(|&byte| !goes_on(byte)).unwrap_or(self.rest.len());
        self.rest.split_off(..length).unwrap_or_default()
    }

    fn skip(&mut self, prefix: &[u8]) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    /// `None` at the end of the text, or of an array or dictionary.
    fn value(&mut self, depth: u8) -> Option<Value<'a>> {
        self.take_while(is_blank);
        while self.skip(b"%") {
            self.take_while(|byte| byte != b'\n' && byte != b'\r');
            self.take_while(is_blank);
        }
        if is_regular(*self.rest.first()?) {
            let word = self.take_while(is_regular);
            return Some(number(word).map_or(Value::Word(word), Value::Number));
        }
        Some(match *self.rest.split_off_first()? {
            b'/' => Value::Name(self.take_while(is_regular)),
            b'[' | b'{' | b'<' if depth >= MOST_NESTING => Value::Null,
            b'[' => Value::Array(self.sequence(depth + 1)),
            b'{' => Value::Procedure(self.sequence(depth + 1)),
            b'<' if self.skip(b"<") => Value::pairs(self.sequence(depth + 1)),
            b'<' => {
                self.take_while(|byte| byte != b'>');
                self.skip(b">");
                Value::Null
            }
            b'(' => self.string(),
            closing => {
                _ = closing == b'>' && self.skip(b">");
                return None;
            }
        })
    }

    fn string(&mut self) -> Value<'a> {
        let (mut open, mut is_escaped) = (1_usize, false);
        self.take_while(|byte| {
            match byte {
                b'(' if !is_escaped => open += 1,
                b')' if !is_escaped => open -= 1,
                _ => {}
            }
            is_escaped = byte == b'\\' && !is_escaped;
            open > 0
        });
        self.skip(b")");
        Value::Null
    }

    fn sequence(&mut self, depth: u8) -> Vec<Value<'a>> {
        let mut values = Vec::new();
        while let Some(value) = self.value(depth) {
            match (value, values.as_slice()) {
                (Value::Word(b"R"), &[.., Value::Number(object), Value::Number(_)]) => {
                    values.truncate(values.len() - 2);
                    values.push(Value::Reference(object as u32));
                }
                (Value::Word(b"endobj"), _) => break,
                (value, _) => values.push(value),
            }
        }
        values
    }
}

impl<'a> Iterator for Reader<'a> {
    type Item = Value<'a>;

    fn next(&mut self) -> Option<Value<'a>> {
        self.value(0).or_else(|| (!self.rest.is_empty()).then_some(Value::Null))
    }
}

/// PDF has no exponents and no infinity.
fn number(word: &[u8]) -> Option<f64> {
    let is_plain = word.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+'));
    let number: f64 = str::from_utf8(word).ok().filter(|_| is_plain)?.parse().ok()?;
    Some(number.clamp(-1e12, 1e12))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_references_and_passes_over_strings_and_comments() {
        let read = Value::entries(b"/A[1 -.5 7 0 R]/S(a(b)\\)/X) % /Y 1\n/H<2f>/D<</K/V>>/A true");
        let array = Value::Array(vec![Value::Number(1.0), Value::Number(-0.5), Value::Reference(7)]);
        assert!(read.all(b"A").eq([&Value::Word(b"true"), &array]));
        assert!(read.get("D").get("K").is_name("V"));
        assert_eq!([read.get("X"), read.get("Y")], [&Value::Null; 2]);
    }

    #[test]
    fn endless_nesting_does_not_exhaust_the_stack() {
        assert_eq!(Reader::new(&b"[<<{".repeat(200_000)).count(), 1);
    }
}
