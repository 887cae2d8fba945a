//! The kinds of damage that a suggested repair may suppose, each with a sentence by which a person can judge it.

use crate::message::Message;

/// What may have happened to an ISBN.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Slip {
    /// Nothing: the cell is only in doubt.
    None,
    /// The 978 or 979 in front was left out.
    PrefixLeftOut,
    /// 978 was typed in front of the old ISBN.
    PrefixBeforeIsbn10,
    /// A spreadsheet rounded off the last digit.
    Rounded,
    /// 978 was typed for 979, or the reverse.
    OtherPrefix,
    /// The first digit, 9, was mistyped.
    WrongFirstDigit,
    /// Two digits side by side were swapped.
    NeighboursSwapped,
    /// The 9 at the start was left out.
    LeadingNineLost,
    /// A digit was typed twice.
    DigitDoubled,
    /// The 0 or 1 after 978 was left out.
    GroupLeftOut,
    /// One character too many was typed at the end.
    OneTooMany,
    /// The check digit at the end was lost.
    CheckDigitLost,
    /// It is an old nine-digit number, which needs a 0 in front.
    OddlySpacedSbn,
    /// An ISBN was written like a telephone number.
    GroupedAsTelephone,
    /// A letter was typed for 0 or 1.
    LetterForDigit,
    /// A shop made ten digits out of an ISBN that starts 979.
    MadeUp,
    /// Nothing: the cell holds several ISBNs, and the first may be the one that is meant.
    FirstOfSeveral,
}

impl Slip {
    /// The key of its sentence in the catalogues of `src/languages`.
    pub fn key(self) -> &'static str {
        let message = match self {
            Slip::None => Message::SlipNone,
            Slip::PrefixLeftOut => Message::SlipPrefixLeftOut,
            Slip::PrefixBeforeIsbn10 => Message::SlipPrefixBeforeIsbn10,
            Slip::Rounded => Message::SlipRounded,
            Slip::OtherPrefix => Message::SlipOtherPrefix,
            Slip::WrongFirstDigit => Message::SlipWrongFirstDigit,
            Slip::NeighboursSwapped => Message::SlipNeighboursSwapped,
            Slip::LeadingNineLost => Message::SlipLeadingNineLost,
            Slip::DigitDoubled => Message::SlipDigitDoubled,
            Slip::GroupLeftOut => Message::SlipGroupLeftOut,
            Slip::OneTooMany => Message::SlipOneTooMany,
            Slip::CheckDigitLost => Message::SlipCheckDigitLost,
            Slip::OddlySpacedSbn => Message::SlipOddlySpacedSbn,
            Slip::GroupedAsTelephone => Message::SlipGroupedAsTelephone,
            Slip::LetterForDigit => Message::SlipLetterForDigit,
            Slip::MadeUp => Message::SlipMadeUp,
            Slip::FirstOfSeveral => Message::SlipFirstOfSeveral,
        };
        message.key()
    }
}
