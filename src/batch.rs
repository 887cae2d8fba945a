//! The packed form in which cells cross into wasm and answers cross back. `apps-script/engine/batch.ts` is its other half.
//!
//! Everything is counted and nothing is delimited, so no character in a cell can move an answer to another row.
//!
//! ```
//! use isbn_sheets::{Cell, batch};
//!
//! let packed = [2, 0x34, 0x32, batch::OTHER];
//! assert!(batch::cells(&packed).eq([Cell::Text(&[0x34, 0x32]), Cell::Other]));
//! ```

use crate::function::Reply;
use crate::message::Message;
use crate::{Answer, Cell, Function, Isbn, Notation, Reader, view};

/// Opens a number cell. A little-endian `f64` follows, in four units.
pub const NUMBER: u16 = 0xFFFF;
/// A cell that is neither text nor a number. Any lower unit opens a text cell and is its length.
pub const OTHER: u16 = 0xFFFE;

/// The cells packed in `units`. A cell that is cut short ends the batch.
pub fn cells(mut units: &[u16]) -> impl Iterator<Item = Cell<'_>> {
    std::iter::from_fn(move || {
        let (&head, rest) = units.split_first()?;
        let (cell, rest) = match head {
            OTHER => (Cell::Other, rest),
            NUMBER => {
                let (number, rest) = rest.split_first_chunk::<4>()?;
                let bits = number.iter().rev().fold(0, |bits, &unit| bits << 16 | u64::from(unit));
                (Cell::Number(f64::from_bits(bits)), rest)
            }
            length => rest.split_at_checked(length.into()).map(|(text, rest)| (Cell::Text(text), rest))?,
        };
        units = rest;
        Some(cell)
    })
}

/// The low two bits of an answer's head. The rest is a number, whose meaning is given here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tag {
    /// The length of the answer, which comes next in the text.
    Text,
    /// The same for a phrase, which joins this batch's shared answers.
    Phrase,
    /// The same for a failure's sentence, which joins them too.
    Failure,
    /// The index of a shared answer. The first three are FALSE, TRUE and the cell's own text.
    Shared,
}

/// A column that is already converted then costs JavaScript no new strings.
const THE_CELL_ITSELF: usize = 2;

// Only JavaScript is sent the next four. Each is the index of a shared answer that further heads complete.
/// The next head is a number.
const A_NUMBER: usize = (1 << 30) - 1;
/// The next head is a count, and so many heads after it are numbers.
const A_ROW: usize = A_NUMBER - 1;
/// The next head is how many books were left out of the text that follows.
const A_SHORTENED_LIST: usize = A_NUMBER - 2;
/// The next two heads are a little-endian `f64`.
const AN_AMOUNT: usize = A_NUMBER - 3;

/// The value of one named field of a record. `None` crosses as empty text.
#[derive(Clone, Copy)]
pub(crate) enum Field<'a> {
    Text(&'a str),
    /// Text that many records share.
    Phrase(&'static str),
    Failure(Message),
    Boolean(bool),
    Number(Option<f64>),
    Book(Option<Isbn>),
    /// Several are written as ISBN-13s, as many as a cell holds.
    Books(&'a [Isbn], Notation),
}

type Replying<'a> = dyn FnMut(&mut Reader, Cell, &mut Vec<u16>) -> Reply + 'a;

/// The answers for one batch. Its memory is reused for the next.
#[derive(Default)]
pub struct Answers {
    heads: Vec<u32>,
    text: Vec<u16>,
    /// The phrases and sentences already in the text.
    sent: Vec<(Tag, &'static str)>,
    reader: Reader,
}

impl Answers {
    /// One for each cell: a [`Tag`] and its number.
    pub fn heads(&self) -> &[u32] {
        &self.heads
    }

    /// The text of the answers end to end, in UTF-16.
    pub fn text(&self) -> &[u16] {
        &self.text
    }

    /// Replaces these answers with those of `function` for the cells packed in `units`.
    pub fn fill(&mut self, function: Function, units: &[u16]) {
        self.reset();
        for cell in cells(units) {
            let start = self.text.len();
            let answer = function.answer(&mut self.reader, cell, &mut self.text);
            self.push(cell, start, answer);
        }
    }

    /// The same for JavaScript, which gets a message as a failure whose text is the message's key.
    pub(crate) fn fill_with(&mut self, units: &[u16], reply: &mut Replying) {
        self.reset();
        for cell in cells(units) {
            let start = self.text.len();
            let reply = reply(&mut self.reader, cell, &mut self.text);
            self.push_reply(cell, start, reply);
        }
    }

    /// Adds a record's values. The first record of a batch is preceded by the number of its fields and their names.
    pub(crate) fn push_record(&mut self, fields: &[(&'static str, Field)]) {
        if self.heads.is_empty() {
            self.push_field(Field::Number(Some(fields.len() as f64)));
            fields.iter().for_each(|(name, _)| self.push_field(Field::Text(name)));
        }
        fields.iter().for_each(|&(_, field)| self.push_field(field));
    }

    #[inline(never)]
    fn push_field(&mut self, field: Field) {
        let start = self.text.len();
        let reply = match field {
            Field::Phrase("") | Field::Number(None) | Field::Book(None) => Reply::Written,
            Field::Phrase(phrase) => Reply::Code(phrase),
            Field::Failure(message) => Reply::Failure(message),
            Field::Boolean(value) => Reply::Boolean(value),
            Field::Number(Some(number)) => Reply::Amount(number),
            Field::Book(Some(isbn)) => view::isbn13(isbn, &mut self.text).into(),
            Field::Books(books @ [_, _, ..], _) => view::list(books, &mut self.text),
            Field::Books(books, notation) => {
                let mut text = String::new();
                notation.push(books, &mut text);
                view::write(&mut self.text, &[text.as_bytes()]).into()
            }
            Field::Text(text) => {
                self.text.extend(text.encode_utf16());
                Reply::Written
            }
        };
        self.push_reply(Cell::Other, start, reply);
    }

    pub(crate) fn reset(&mut self) {
        self.heads.clear();
        self.text.clear();
        self.sent.clear();
    }

    #[inline(always)]
    fn push_reply(&mut self, cell: Cell, start: usize, reply: Reply) {
        let answer = match reply {
            Reply::Written => Answer::Written,
            Reply::Boolean(value) => Answer::Boolean(value),
            Reply::Code(code) => Answer::Phrase(code),
            Reply::Failure(message) | Reply::Explanation(message) => Answer::Failure(message.key()),
            Reply::Number(number) => return self.push_numbers(A_NUMBER, number, &[]),
            Reply::Amount(amount) => {
                self.push_numbers(AN_AMOUNT, amount.to_bits() as u32, &[]);
                return self.heads.push((amount.to_bits() >> 32) as u32);
            }
            Reply::Barcode(isbn) => return self.push_numbers(A_ROW, 61, &isbn.barcode()),
            Reply::Shortened(left) => {
                self.push_numbers(A_SHORTENED_LIST, left, &[]);
                Answer::Written
            }
        };
        self.push(cell, start, answer);
    }

    #[inline(never)]
    fn push_numbers(&mut self, kind: usize, first: u32, rest: &[u8]) {
        self.heads.extend([(kind as u32) << 2 | Tag::Shared as u32, first]);
        self.heads.extend(rest.iter().map(|&number| u32::from(number)));
    }

    /// Adds the head of an answer whose own text, if any, begins at `start`.
    #[inline(always)]
    fn push(&mut self, cell: Cell, start: usize, answer: Answer) {
        let (tag, number) = match answer {
            Answer::Written if cell == Cell::Text(&self.text[start..]) && self.text.len() > start => {
                self.text.truncate(start);
                (Tag::Shared, THE_CELL_ITSELF)
            }
            Answer::Written => (Tag::Text, self.text.len() - start),
            Answer::Boolean(value) => (Tag::Shared, value.into()),
            Answer::Phrase(phrase) => self.send_once(Tag::Phrase, phrase),
            Answer::Failure(sentence) => self.send_once(Tag::Failure, sentence),
        };
        self.heads.push((number as u32) << 2 | tag as u32);
    }

    #[inline(never)]
    fn send_once(&mut self, tag: Tag, phrase: &'static str) -> (Tag, usize) {
        if let Some(index) = self.sent.iter().position(|&(kind, sent)| kind == tag && std::ptr::eq(sent, phrase)) {
            return (Tag::Shared, THE_CELL_ITSELF + 1 + index);
        }
        self.sent.push((tag, phrase));
        let start = self.text.len();
        self.text.extend(phrase.encode_utf16());
        (tag, self.text.len() - start)
    }
}
