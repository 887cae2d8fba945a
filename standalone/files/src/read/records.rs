//! Cuts text into records and fields. It is lenient, since catalogues export quotes inside fields and rows of any length.
//!
//! The csv crate cannot do this source: it skips empty lines, drops the quotes of `"Two" too`, accepts a quote that is never
//! closed, and takes a quote after a space for text. The tests compare this reader with it on well-formed files.

use crate::table::{Kind, Row};
use memchr::{memchr, memchr2, memchr3};
use std::ops::Range;

/// Parts no fields, since the padding of old exports has become spaces by then.
pub const NO_SEPARATOR: u8 = 0;

pub struct Records {
    separator: u8,
    uses_quotes: bool,
    /// Those of the last record.
    pub spans: Vec<Span>,
}

/// Where a field lies in its record's text.
pub struct Span {
    /// With its quotes, but not the spaces before them.
    pub whole: Range<usize>,
    content: Range<usize>,
    has_doubled_quotes: bool,
}

pub enum Cut {
    /// A record of so many bytes, with its line end.
    Whole(usize),
    /// The text ends before the record is known to.
    Unfinished,
    Unclosed,
}

impl Records {
    pub fn new(separator: u8, uses_quotes: bool) -> Records {
        Records { separator, uses_quotes, spans: Vec::new() }
    }

    /// Reads the record that opens `text` into `row`. `is_last` says that no more text will come.
    pub fn cut(&mut self, text: &str, is_last: bool, row: &mut Row) -> Cut {
        let bytes = text.as_bytes();
        self.spans.clear();
        let mut at = 0;
        let (end, line_end) = loop {
            let Some(span) = self.field_at(text, at) else {
                return if is_last { Cut::Unclosed } else { Cut::Unfinished };
            };
            let end = span.whole.end;
            self.spans.push(span);
            match bytes[end..] {
                [] | [b'\r'] if !is_last => return Cut::Unfinished,
                [] => break (end, 0),
                [b'\r', b'\n', ..] => break (end, 2),
                [b'\r' | b'\n', ..] => break (end, 1),
                _ => at = end + 1,
            }
        };
        row.start_with(&text[..end]);
        for Span { content, has_doubled_quotes, .. } in &self.spans {
            match has_doubled_quotes {
                true => row.push(&text[content.clone()].replace("\"\"", "\""), Kind::Text),
                false => row.push_part(content.clone()),
            }
        }
        Cut::Whole(end + line_end)
    }

    /// `None` if it opens a quote that is not closed. One with more after its closing quote keeps its quotes.
    fn field_at(&self, text: &str, at: usize) -> Option<Span> {
        let bytes = text.as_bytes();
        let plain = |whole: Range<usize>| Span { content: whole.clone(), whole, has_doubled_quotes: false };
        let start = at + self.spaces_before_quote(&bytes[at..]);
        if !self.uses_quotes || bytes.get(start) != Some(&b'"') {
            return Some(plain(at..self.end_from(bytes, at)));
        }
        let (closing, has_doubled_quotes) = closing_quote(&bytes[start..])?;
        let (closing, end) = (start + closing, self.end_from(bytes, start + closing + 1));
        if end > closing + 1 && !text[closing + 1..end].trim().is_empty() {
            return Some(plain(start..end));
        }
        Some(Span { whole: start..end, content: start + 1..closing, has_doubled_quotes })
    }

    fn end_from(&self, bytes: &[u8], at: usize) -> usize {
        // After a closing quote there is nothing to search.
        if bytes.get(at) == Some(&self.separator) {
            return at;
        }
        memchr3(self.separator, b'\n', b'\r', &bytes[at..]).map_or(bytes.len(), |length| at + length)
    }

    /// In `A, "Lee, Harper", 1960` the quotes are meant as quotes. In `A, "Emma" by Austen` they are not.
    fn spaces_before_quote(&self, field: &[u8]) -> usize {
        let spaces = field.iter().take_while(|&&c| c == b' ').count();
        if spaces == 0 || !self.uses_quotes || field.get(spaces) != Some(&b'"') || self.separator == NO_SEPARATOR {
            return 0;
        }
        let line = &field[spaces..memchr2(b'\n', b'\r', field).unwrap_or(field.len())];
        let after = closing_quote(line).map(|(end, _)| line[end + 1..].iter().find(|&&c| c != b' '));
        if after.is_some_and(|next| next.is_none_or(|&c| c == self.separator)) { spaces } else { 0 }
    }
}

/// The place of the quote that closes the one that opens `text`, and whether there are doubled ones between.
#[inline(always)]
pub fn closing_quote(text: &[u8]) -> Option<(usize, bool)> {
    let mut at = 1;
    loop {
        let quote = at + memchr(b'"', text.get(at..)?)?;
        if text.get(quote + 1) != Some(&b'"') {
            return Some((quote, at > 1));
        }
        at = quote + 2;
    }
}
