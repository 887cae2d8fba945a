//! Every status, with its code and its sentence. The codes are permanent: people's formulas hold them.
//!
//! ```
//! use isbn_sheets::{Isbn, Problem};
//!
//! assert_eq!("9.78E+12".parse::<Isbn>(), Err(Problem::Rounded));
//! assert_eq!(Problem::Rounded.code(), "rounded");
//! ```

use crate::message::Message;
use std::fmt;

/// Why a cell gives no ISBN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Problem {
    /// The right length, but the wrong check character.
    CheckDigit,
    /// Too few or too many digits.
    Length,
    /// A spreadsheet rounded digits away.
    Rounded,
    /// A journal's number.
    Issn,
    /// Printed music.
    Ismn,
    /// A valid EAN-13 or UPC-A that is not a book's.
    Barcode,
    /// Any other thirteen digits that do not start 978 or 979.
    Prefix,
    /// An Amazon code.
    Asin,
    /// More than one ISBN, whole or broken.
    Several,
    /// Words, dates, fractions and everything else.
    NotIsbn,
    /// More text than a cell holds.
    TooLong,
    /// It passes the check, but most cells like it in its column do not. No formula says this.
    Doubtful,
    /// Doubtful: seven or eight digits in a column of ISSNs.
    LikelyIssn,
    /// Doubtful: its column's header names another kind of number.
    OtherHeader,
    /// Doubtful: its column holds hardly any books.
    FewBooks,
    /// Doubtful: an ISBN-10 that a Korean shop may have made up for a 979-11 book.
    MadeUp,
    /// The right length, but a letter stands for a digit.
    Character,
    /// Doubtful: a short number in a column of ISBNs that lack their check digits.
    NoCheckDigit,
}

/// What `ISBNSTATUS` says of a cell that is not blank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Status {
    /// An ISBN and nothing else.
    Ok,
    /// An ISBN, once a label, note or unusual character is set aside.
    Cleaned,
    /// An ISBN, once its leading zeros are put back.
    ZerosRestored,
    /// An ISBN outside every known range.
    Unallocated,
    /// An ISBN whose nine digits are all the same, or start with six zeros.
    Placeholder,
    /// No ISBN.
    Unreadable(Problem),
    /// The cell gives no book, but a person has entered or accepted one. No formula gives this or the next two.
    Corrected,
    /// A good ISBN that starts 979, in a list that is written as ISBN-10s.
    NoIsbn10,
    /// A good ISBN outside every known range, in a list that is written with hyphens.
    NoRange,
    /// A person has said that the book has no ISBN. No formula gives this.
    NoIsbn,
}

impl Problem {
    /// Whether the cell reads as a book, but its column speaks against that. The code is then `doubtful`.
    pub fn is_doubt(self) -> bool {
        matches!(
            self,
            Problem::Doubtful
                | Problem::LikelyIssn
                | Problem::OtherHeader
                | Problem::FewBooks
                | Problem::MadeUp
                | Problem::NoCheckDigit
        )
    }

    /// Whether the cell holds words or another kind of number, and not an ISBN that has come to harm.
    pub(crate) fn is_other_thing(self) -> bool {
        matches!(self, Problem::NotIsbn | Problem::Issn | Problem::Ismn | Problem::Barcode | Problem::Asin)
    }

    /// The word that formulas compare with.
    pub fn code(self) -> &'static str {
        Status::Unreadable(self).code()
    }

    /// What is wrong and what to do about it.
    pub fn sentence(self) -> &'static str {
        Status::Unreadable(self).sentence()
    }

    pub(crate) fn message(self) -> Message {
        Status::Unreadable(self).message()
    }
}

impl Status {
    /// The word that formulas compare with.
    pub fn code(self) -> &'static str {
        self.wording().0
    }

    /// The same for a person to read.
    pub fn sentence(self) -> &'static str {
        self.message().english()
    }

    /// The key of that sentence in the catalogues of `src/languages`.
    pub fn key(self) -> &'static str {
        self.message().key()
    }

    pub(crate) fn message(self) -> Message {
        self.wording().1
    }

    fn wording(self) -> (&'static str, Message) {
        use {Problem::*, Status::*};
        match self {
            Ok => ("ok", Message::StatusOk),
            Cleaned => ("cleaned", Message::StatusCleaned),
            ZerosRestored => ("zeros-restored", Message::StatusZerosRestored),
            Unallocated => ("unallocated", Message::StatusUnallocated),
            Placeholder => ("placeholder", Message::StatusPlaceholder),
            Corrected => ("corrected", Message::StatusCorrected),
            NoIsbn => ("none", Message::StatusNone),
            NoIsbn10 => ("no-isbn10", Message::FailureNoIsbn10),
            NoRange => ("no-range", Message::FailureNoRange),
            Unreadable(CheckDigit) => ("check-digit", Message::StatusCheckDigit),
            Unreadable(Length) => ("length", Message::StatusLength),
            Unreadable(Character) => ("character", Message::StatusCharacter),
            Unreadable(Rounded) => ("rounded", Message::StatusRounded),
            Unreadable(Issn) => ("issn", Message::StatusIssn),
            Unreadable(Ismn) => ("ismn", Message::StatusIsmn),
            Unreadable(Barcode) => ("barcode", Message::StatusBarcode),
            Unreadable(Prefix) => ("prefix", Message::StatusPrefix),
            Unreadable(Asin) => ("asin", Message::StatusAsin),
            Unreadable(Several) => ("several", Message::StatusSeveral),
            Unreadable(NotIsbn) => ("not-isbn", Message::StatusNotIsbn),
            Unreadable(TooLong) => ("too-long", Message::StatusTooLong),
            Unreadable(Doubtful) => ("doubtful", Message::StatusDoubtful),
            Unreadable(LikelyIssn) => ("doubtful", Message::StatusDoubtfulIssn),
            Unreadable(OtherHeader) => ("doubtful", Message::StatusDoubtfulHeader),
            Unreadable(FewBooks) => ("doubtful", Message::StatusDoubtfulFewBooks),
            Unreadable(NoCheckDigit) => ("doubtful", Message::StatusDoubtfulNoCheckDigit),
            Unreadable(MadeUp) => ("doubtful", Message::StatusDoubtfulMadeUp),
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.sentence())
    }
}

impl std::error::Error for Problem {}
