//! The sheet functions: their option words, and what each answers for one cell.
//!
//! ```
//! use isbn_sheets::{Answer, Cell, Function, Reader};
//!
//! let function = Function::new("ISBNHYPHENATE", "10").unwrap();
//! let mut text = Vec::new();
//! let answer = function.answer(&mut Reader::default(), Cell::Number(306406152.0), &mut text);
//! assert_eq!((answer, String::from_utf16_lossy(&text).as_str()), (Answer::Written, "0-306-40615-2"));
//! ```

use crate::message::Message;
use crate::view::{self, Shown};
use crate::{CELL_LIMIT, Cell, Form, Isbn, Problem, Reader, Reading, Repair, Status, check_character};

/// What a function gives for one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// The text that was added to the output, which is none for a blank.
    Written,
    /// Text that many cells share.
    Phrase(&'static str),
    /// TRUE or FALSE.
    Boolean(bool),
    /// No answer, and the sentence that says why.
    Failure(&'static str),
}

/// An [`Answer`] before it is put into any language.
#[derive(Clone, Copy)]
pub(crate) enum Reply {
    Written,
    /// A list was written, but so many more of its books would not fit.
    Shortened(u32),
    Code(&'static str),
    Explanation(Message),
    Failure(Message),
    Boolean(bool),
    Number(u32),
    /// A sum of copies, which only JavaScript is sent.
    Amount(f64),
    Barcode(Isbn),
}

/// A sheet function with its option chosen.
#[derive(Clone, Copy)]
pub struct Function(Rule);

type Outcome = Result<Reading, Problem>;

#[derive(Clone, Copy)]
enum Rule {
    /// Writes out the cell's book, and fails if there is none.
    Show(fn(Isbn, &mut Vec<u16>) -> Shown),
    /// Says something of any cell that is not blank.
    Tell(fn(Outcome) -> Reply),
    /// Looks at the cell in its own way.
    Search(fn(&mut Reader, Cell, &mut Vec<u16>) -> Reply),
    /// Writes out one of the books in any text, counted from 0.
    Pick(usize),
}
use Rule::{Pick, Search, Show, Tell};

/// Each option word, and the rule it picks. The empty word is the option left out.
type Choices = &'static [(&'static str, Rule)];

const VALID: Rule = Tell(|outcome| Reply::Boolean(outcome.is_ok()));
const STRICT: Rule = Tell(|outcome| Reply::Boolean(plain_form(outcome).is_some()));
const CODE: Rule = Tell(|outcome| Reply::Code(Status::of(outcome).code()));
const SENTENCE: Rule = Tell(|outcome| Reply::Explanation(Status::of(outcome).message()));

const VALID_FORMS: Choices = &[
    ("", VALID),
    ("strict", STRICT),
    ("10", Tell(|outcome| Reply::Boolean(plain_form(outcome) == Some(Form::Ten)))),
    ("13", Tell(|outcome| Reply::Boolean(plain_form(outcome) == Some(Form::Thirteen)))),
    ("TRUE", STRICT),
    ("FALSE", VALID),
];
const HYPHENATED_FORMS: Choices =
    &[("", Show(view::hyphenated13)), ("13", Show(view::hyphenated13)), ("10", Show(view::hyphenated10))];
const EXPLANATIONS: Choices = &[("", CODE), ("TRUE", SENTENCE), ("FALSE", CODE), ("1", SENTENCE), ("0", CODE)];
const FIELDS: Choices = &[
    ("prefix", Show(|isbn, out| view::write(out, &[&isbn.isbn13()[..3]]))),
    ("group", Show(|isbn, out| view::write(out, &[view::parts(&isbn)?.group]))),
    ("agency", Show(view::agency)),
    ("registrant", Show(|isbn, out| view::write(out, &[view::parts(&isbn)?.registrant]))),
    ("publication", Show(|isbn, out| view::write(out, &[view::parts(&isbn)?.publication]))),
    ("check", Show(|isbn, out| view::write(out, &[&isbn.isbn13()[12..]]))),
    ("urn", Show(|isbn, out| view::write(out, &[b"urn:isbn:", isbn.isbn13()]))),
    ("isbn-a", Show(view::isbn_a)),
    ("gtin14", Show(|isbn, out| view::write(out, &[b"0", isbn.isbn13()]))),
];

/// An option that a function does not know: a message, and what stands for `{words}` in it.
pub(crate) struct Misuse {
    pub message: Message,
    pub words: String,
}

impl Function {
    /// The function called `name` in a sheet. `option` is its option word, or empty.
    /// The error is a sentence that lists the words it knows.
    ///
    /// `ISBNBARCODE` writes a unit for each width. `ISBNMATCH` needs a list, so it is [`Index`](crate::column::Index).
    pub fn new(name: &str, option: &str) -> Result<Function, String> {
        Function::choose(name, option).map_err(|Misuse { message, words }| message.english().replace("{words}", &words))
    }

    pub(crate) fn choose(name: &str, option: &str) -> Result<Function, Misuse> {
        let option = option.trim();
        let among = |choices: Choices, message| {
            let chosen = choices.iter().find(|(word, _)| word.eq_ignore_ascii_case(option));
            chosen.map(|&(_, rule)| rule).ok_or_else(|| Misuse { message, words: words_of(choices) })
        };
        Ok(Function(match name {
            "ISBN13" => Show(view::isbn13),
            "ISBN10" => Show(view::isbn10),
            "ISBNBARCODE" => Tell(|outcome| {
                outcome.map_or_else(|problem| Reply::Failure(problem.message()), |reading| Reply::Barcode(reading.isbn))
            }),
            "ISBNVALID" => among(VALID_FORMS, Message::OptionValid)?,
            "ISBNHYPHENATE" => among(HYPHENATED_FORMS, Message::OptionHyphenate)?,
            "ISBNSTATUS" => among(EXPLANATIONS, Message::OptionStatus)?,
            "ISBNINFO" => among(FIELDS, Message::OptionInfo)?,
            "ISBNEXTRACT" if option.is_empty() => Search(|reader, cell, out| view::list(&reader.extract(cell), out)),
            "ISBNEXTRACT" => {
                Pick(index_of(option).ok_or(Misuse { message: Message::OptionExtract, words: String::new() })?)
            }
            "ISBNSUGGEST" => Search(|reader, cell, out| view::list(&reader.suggest(cell), out)),
            "ISBNCHECKDIGIT" => Search(check_digit),
            _ => return Err(Misuse { message: Message::OptionFunction, words: name.into() }),
        }))
    }

    /// Answers for one cell, adding any text of its own to `out` in UTF-16.
    pub fn answer(self, reader: &mut Reader, cell: Cell, out: &mut Vec<u16>) -> Answer {
        match self.reply(reader, cell, out) {
            Reply::Code(code) => return Answer::Phrase(code),
            Reply::Explanation(message) => return Answer::Phrase(message.english()),
            Reply::Failure(message) => return Answer::Failure(message.english()),
            Reply::Boolean(value) => return Answer::Boolean(value),
            Reply::Shortened(left) => out.extend(format!(", and {left} more").encode_utf16()),
            Reply::Number(number) => out.extend(number.to_string().encode_utf16()),
            Reply::Barcode(isbn) => out.extend(isbn.barcode().map(u16::from)),
            Reply::Written | Reply::Amount(_) => {}
        }
        Answer::Written
    }

    pub(crate) fn reply(self, reader: &mut Reader, cell: Cell, out: &mut Vec<u16>) -> Reply {
        match self.0 {
            Pick(index) => view::list(reader.extract(cell).get(index..=index).unwrap_or_default(), out),
            Search(search) => search(reader, cell, out),
            Tell(tell) => reader.read(cell).map_or(Reply::Written, tell),
            Show(show) => match reader.read(cell) {
                None => Reply::Written,
                Some(Ok(reading)) => show(reading.isbn, out).into(),
                Some(Err(problem)) => Reply::Failure(problem.message()),
            },
        }
    }
}

impl From<Shown> for Reply {
    fn from(shown: Shown) -> Reply {
        shown.map_or_else(Reply::Failure, |()| Reply::Written)
    }
}

fn words_of(choices: Choices) -> String {
    let words = choices.iter().map(|&(word, _)| word);
    words.fold(String::new(), |list, word| if list.is_empty() { word.into() } else { list + ", " + word })
}

/// Turns a count from 1 into an index. No cell holds more books than characters, so larger counts are all alike.
fn index_of(count: &str) -> Option<usize> {
    let digit = |sum: usize, c: u8| c.is_ascii_digit().then(|| (sum * 10 + usize::from(c - b'0')).min(CELL_LIMIT));
    count.bytes().try_fold(0, digit)?.checked_sub(1)
}

/// The form in which a cell was written, if it needed no repair.
fn plain_form(outcome: Outcome) -> Option<Form> {
    match outcome.ok()?.repair {
        Repair::None(form) => Some(form),
        _ => None,
    }
}

fn check_digit(reader: &mut Reader, cell: Cell, out: &mut Vec<u16>) -> Reply {
    match reader.read(cell) {
        None => Reply::Written,
        Some(Err(problem @ (Problem::Rounded | Problem::TooLong))) => Reply::Failure(problem.message()),
        Some(_) => match reader.lone_number().and_then(|number| check_character(number.digits.as_slice())) {
            Some(check) => view::write(out, &[&[check]]).into(),
            None => Reply::Failure(Message::FailureNoStem),
        },
    }
}
