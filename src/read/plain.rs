//! The cells that need no cleaning: a whole number, or ASCII digits, hyphens, spaces and a final X.
//!
//! This is what `ok` means. Most cells end here, in one pass, without being folded or scanned.

use super::digits::Digits;
use super::finding::{Finding, Weight};
use super::number::{Number, Origin};
use super::{Cell, Reading, Repair, characters};
use crate::{Form, Isbn};

const HYPHEN: u16 = b'-' as u16;
const SPACE: u16 = b' ' as u16;

pub fn text(text: &[u16]) -> Option<Reading> {
    let mut written = [0; 13];
    let mut len = 0;
    for &unit in text {
        *written.get_mut(len)? = match unit {
            0x30..=0x39 => unit as u8,
            HYPHEN | SPACE => continue,
            _ if unit | 0x20 == u16::from(b'x') => b'X',
            _ => return None,
        };
        len += 1;
    }
    // A hyphen straight before a run of digits may be a minus sign, which the scanner weighs.
    let mut from_first = text.iter().skip_while(|&&unit| unit == SPACE);
    let may_be_negative = from_first.next() == Some(&HYPHEN)
        && written[0] != b'0'
        && from_first.take(len).all(|unit| (0x30..=0x39).contains(unit));
    let written = written.get(..len)?;
    let may_have_other_shape = len == 10 && text.len() > 10 && !matches!(text, [.., HYPHEN | SPACE, 0x30..=0x78]);
    let may_be_rounded = matches!(written, [_, _, _, _, _, _, b'0', b'0', b'0', b'0', b'0', b'0', b'0']);
    if may_be_negative || (may_have_other_shape || may_be_rounded) && has_other_shape(text) {
        None
    } else {
        reading(written)
    }
}

/// Whether digits of the right length are written as something that is no ISBN.
#[cold]
fn has_other_shape(text: &[u16]) -> bool {
    let mut folded = Vec::new();
    characters::fold(text, &mut folded);
    folded.truncate(folded.iter().rposition(u8::is_ascii_alphanumeric).map_or(0, |last| last + 1));
    let number = Number::typed(folded.trim_ascii_start());
    number.ends_in_rounding_zeros()
        || number.is_grouped_as_front_of_isbn13()
        || number.is_telephone()
        || number.is_page_range()
}

/// What the scanner would have found in a tidy cell that reads as `reading`. Only a column's rules need it.
pub fn finding(cell: Cell, Reading { isbn, repair }: Reading) -> Finding {
    let ten = isbn.isbn10().filter(|_| repair == Repair::None(Form::Ten));
    let digits = Digits::of(ten.as_ref().map_or(&isbn.isbn13()[..], |ten| ten));
    let has_separators = matches!(cell, Cell::Text(text) if {
        let padding = |units: &mut dyn Iterator<Item = &u16>| units.take_while(|&&unit| unit == SPACE).count();
        text.len() - padding(&mut text.iter()) - padding(&mut text.iter().rev()) > digits.as_slice().len()
    });
    let whole = Finding::of(&Number::printed(&[], digits, Origin::Whole), Ok(isbn), Weight::Firm);
    Finding { first_group: has_separators.into(), ..whole }
}

pub fn number(value: f64) -> Option<Reading> {
    let digits = Digits::of_whole_number(value)?;
    reading(digits.as_slice()).filter(|_| !Number::printed(&[], digits, Origin::Whole).ends_in_rounding_zeros())
}

fn reading(written: &[u8]) -> Option<Reading> {
    let form = if written.len() == 10 { Form::Ten } else { Form::Thirteen };
    Some(Reading { isbn: Isbn::new(written)?, repair: Repair::None(form) })
}
