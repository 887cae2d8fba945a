//! Decides what a number is, from its digits, its shape and its place in the cell.
//!
//! To recognise a new kind of number, write a rule and give it its place in [`RULES`].

use super::finding::{Finding, Weight, Weight::*};
use super::number::{Number, Origin};
use super::place::Place;
use super::vocabulary::Label;
use super::{issn, lost_zeros, other_forms};
use crate::isbn::{has_book_prefix, is_barcode, is_music};
use crate::{Isbn, Problem};

enum Ruling {
    Found(Result<Isbn, Problem>, Weight),
    /// A year, a price, a page.
    OfNoInterest,
}
use Ruling::{Found, OfNoInterest};

/// A rule gives `None` for a number that it does not speak of.
type Rule = fn(&Number, Place) -> Option<Ruling>;

/// The first rule that speaks decides.
const RULES: [Rule; 16] = [
    rounding,
    fraction,
    isbn13,
    labelled_issn,
    telephone,
    page_range,
    cut_isbn13,
    isbn10,
    span_of_years,
    other_barcode,
    wrong_prefix,
    isbn13_of_wrong_length,
    stray_number,
    issn,
    lost_zeros,
    wrong_length,
];

/// `None` is a number of no interest.
pub fn judge(number: &Number, place: Place) -> Option<Finding> {
    match RULES.iter().find_map(|rule| rule(number, place))? {
        Found(outcome, weight) => Some(Finding {
            is_padded: number.len() < 10 && weight == IfAlone && outcome.is_ok() && !lost_zeros::is_sbn(number),
            ..Finding::of(number, outcome, weight)
        }),
        OfNoInterest => None,
    }
}

/// Refused even if it passes: in real data, recomputing its check digit gives the wrong book 45% of the time.
fn rounding(number: &Number, place: Place) -> Option<Ruling> {
    // A spreadsheet rounds no number that stands behind a label or in an address.
    let was_text = place.has_isbn_label() || matches!(place, Place::Link | Place::WithinDoi);
    let is_rounded = number.origin == Origin::Rounded || number.ends_in_rounding_zeros() && !was_text;
    let weight = if has_book_prefix(number.digits()) { Firm } else { IfAlone };
    is_rounded.then_some(Found(Err(Problem::Rounded), weight))
}

/// `978.0306406157` is none.
fn fraction(number: &Number, _: Place) -> Option<Ruling> {
    let is_dotted_isbn13 = number.len() == 13 && has_book_prefix(number.digits()) && number.origin == Origin::Typed;
    (number.is_fraction() && !is_dotted_isbn13).then_some(OfNoInterest)
}

/// Its prefix vouches for it, so it counts anywhere.
fn isbn13(number: &Number, _: Place) -> Option<Ruling> {
    let digits = other_forms::isbn13_within(number.digits())?;
    if is_music(digits) {
        return Some(Found(Err(Problem::Ismn), Slight));
    }
    Some(Found(Isbn::new(digits).ok_or(Problem::CheckDigit), Firm))
}

fn labelled_issn(number: &Number, place: Place) -> Option<Ruling> {
    matches!((place, number.len()), (Place::Labelled(Label::Issn), _) | (Place::Labelled(Label::IsbnOrIssn), 8))
        .then_some(Found(Err(Problem::Issn), Slight))
}

/// Only an ISBN's own label makes a book of it.
fn telephone(number: &Number, place: Place) -> Option<Ruling> {
    match place {
        _ if number.len() != 10 || !number.may_be_telephone() => None,
        _ if place.has_isbn_label() => None,
        Place::Opening if number.is_telephone() => Some(Found(Err(Problem::NotIsbn), IfAlone)),
        Place::Opening | Place::Fragment => None,
        _ => Some(OfNoInterest),
    }
}

fn page_range(number: &Number, place: Place) -> Option<Ruling> {
    (number.len() == 10 && !place.has_isbn_label() && number.is_page_range()).then_some(OfNoInterest)
}

fn cut_isbn13(number: &Number, place: Place) -> Option<Ruling> {
    number.is_grouped_as_front_of_isbn13().then(|| broken(Problem::Length, number, place))
}

/// It has no prefix to know it by, so its place or its shape must vouch for it.
fn isbn10(number: &Number, place: Place) -> Option<Ruling> {
    if number.len() != 10 {
        return None;
    }
    let may_be_cut_isbn13 = has_book_prefix(number.digits()) && !number.text.ends_with(b"x");
    let outcome =
        Isbn::new(number.digits()).ok_or(if may_be_cut_isbn13 { Problem::Length } else { Problem::CheckDigit });
    let weight = match place {
        Place::Fragment => return Some(Found(Err(Problem::Length), Slight)),
        Place::Stamp => return Some(OfNoInterest),
        Place::Labelled(_) => Firm,
        Place::Link | Place::WithinDoi if number.starts_with_issn() => return Some(OfNoInterest),
        Place::Opening if number.may_be_telephone() => IfAlone,
        _ if place.expects_isbn() || number.has_four_hyphenated_groups() => Firm,
        Place::AfterIsbn(_) if outcome.is_ok() => Firm,
        Place::Link if number.has_no_separators() && outcome.is_ok() => Firm,
        // Addresses are full of other ten-digit numbers, so a bad one spoils nothing.
        Place::Link if number.has_no_separators() => Slight,
        _ if number.has_no_separators() && outcome.is_ok() => Slight,
        _ => return Some(OfNoInterest),
    };
    Some(Found(outcome, weight))
}

/// An author's years have the shape of an ISSN, and with a third year that of a barcode.
fn span_of_years(number: &Number, place: Place) -> Option<Ruling> {
    match place {
        _ if !number.starts_with_span_of_years() => None,
        Place::Opening if issn::has_shape(number) => Some(Found(Err(Problem::Issn), IfAlone)),
        Place::Labelled(_) => None,
        _ => Some(OfNoInterest),
    }
}

/// A valid EAN-13 or UPC-A, with or without an add-on of two or five digits.
fn other_barcode(number: &Number, _: Place) -> Option<Ruling> {
    let digits = number.digits();
    let length = match (digits.len(), number.groups().last()) {
        (12 | 13, _) => digits.len(),
        (15 | 18, _) => 13,
        // Fourteen digits in one piece are more often thirteen and a slip.
        (17, _) | (14, Some(2)) => 12,
        _ => return None,
    };
    (!has_book_prefix(digits) && is_barcode(&digits[..length])).then_some(Found(Err(Problem::Barcode), Slight))
}

fn wrong_prefix(number: &Number, place: Place) -> Option<Ruling> {
    (number.len() == 13).then(|| broken(Problem::Prefix, number, place))
}

fn isbn13_of_wrong_length(number: &Number, _: Place) -> Option<Ruling> {
    (matches!(number.len(), 11..=15) && has_book_prefix(number.digits())).then_some(Found(Err(Problem::Length), Firm))
}

/// The rules after this one are for numbers that stand where an ISBN would.
fn stray_number(number: &Number, place: Place) -> Option<Ruling> {
    (!place.expects_isbn() || number.is_date()).then_some(OfNoInterest)
}

fn issn(number: &Number, _: Place) -> Option<Ruling> {
    issn::has_shape(number).then_some(Found(Err(Problem::Issn), Slight))
}

fn lost_zeros(number: &Number, place: Place) -> Option<Ruling> {
    let isbn = matches!(number.len(), 7..=9).then(|| lost_zeros::padded(number))?;
    if place == Place::Labelled(Label::Sbn) && number.len() == 9 {
        return Some(Found(isbn.ok_or(Problem::CheckDigit), Firm));
    }
    let may_be_padded = lost_zeros::is_as_a_spreadsheet_leaves_it(number) || lost_zeros::is_sbn(number);
    may_be_padded.then_some(Found(Ok(isbn?), IfAlone))
}

fn wrong_length(number: &Number, place: Place) -> Option<Ruling> {
    Some(broken(Problem::Length, number, place))
}

/// A number that is no ISBN. It was meant for one if it is about as long and stands where one would.
fn broken(problem: Problem, number: &Number, place: Place) -> Ruling {
    let is_near = matches!(number.len(), 9..=15) && !number.may_be_telephone();
    match place {
        _ if is_near && place.expects_isbn() => Found(Err(problem), Firm),
        Place::Labelled(_) => Found(Err(problem), Slight),
        Place::Opening => Found(Err(problem), IfAlone),
        _ => OfNoInterest,
    }
}
