//! Weighs a cell's findings together. **Two numbers, one book** are one answer; two ISBNs, even
//! broken ones, are none.

use super::finding::{Finding, Weight};
use super::{Reading, Repair};
use crate::key_index::KeyPlaces;
use crate::{Isbn, Problem};

/// One book with nothing broken beside it is the answer.
pub fn one_book(findings: &[Finding]) -> Result<Reading, Problem> {
    let mut book: Option<Reading> = None;
    let (mut broken, mut aside): (Option<&Finding>, _) = (None, None);
    // A second 979 book makes the cell `several` in any case.
    let book_979 = findings.iter().find_map(|finding| finding.outcome.ok().filter(|isbn| isbn.isbn13()[2] == b'9'));
    for finding in findings {
        match (finding.outcome, finding.weight) {
            _ if book_979.is_some() && twin_979(finding) == book_979 => {}
            (Ok(_), Weight::Slight) => {}
            (Ok(isbn), _) if book.is_some_and(|first| first.isbn != isbn) => return Err(Problem::Several),
            (Ok(isbn), _) if finding.len() >= 10 => book = Some(Reading { isbn, repair: Repair::Cleaned }),
            (Ok(isbn), _) => book = book.or(Some(Reading { isbn, repair: Repair::ZerosRestored })),
            (Err(_), Weight::Firm)
                if broken.is_some_and(|first| first.digits.as_slice() != finding.digits.as_slice()) =>
            {
                return Err(Problem::Several);
            }
            (Err(_), Weight::Firm) => broken = broken.or(Some(finding)),
            (Err(Problem::NotIsbn), _) => {}
            (Err(problem), _) => aside = aside.or(Some(problem)),
        }
    }
    match (book, broken) {
        (Some(_), Some(_)) => Err(Problem::Several),
        (Some(reading), None) => Ok(reading),
        (None, _) => Err(broken.and_then(|finding| finding.outcome.err()).or(aside).unwrap_or(Problem::NotIsbn)),
    }
}

/// Each book once, in the order of the findings.
pub fn every_book(findings: &[Finding]) -> Vec<Isbn> {
    let books = || (0..).zip(findings).filter_map(|(place, finding)| Some((finding.outcome.ok()?, place, finding)));
    let mut places = KeyPlaces::default();
    books().for_each(|(isbn, place, _)| places.add(isbn.key(), place));
    let all = places.sorted();
    let mut real = KeyPlaces::default();
    books()
        .filter(|(_, _, finding)| twin_979(finding).is_none_or(|twin| all.first_place(twin.key()).is_none()))
        .for_each(|(isbn, place, _)| real.add(isbn.key(), place));
    let real = real.sorted();
    books().filter(|&(isbn, place, _)| real.first_place(isbn.key()) == Some(place)).map(|(isbn, ..)| isbn).collect()
}

/// The 979 ISBN of which `finding` may be a made-up ISBN-10. Some Korean shops give both, with the same nine
/// digits, and that ISBN-10 is another book's or nobody's.
fn twin_979(finding: &Finding) -> Option<Isbn> {
    let ten = finding.digits.as_slice();
    (ten.len() == 10).then(|| Isbn::complete(&[b"979", &ten[..9]]))?
}
