//! **ISSNs.** Every one passes for an ISBN-10 that lost two zeros, so only its shape or the rest of its cell tells it apart.

use super::finding::{Finding, Weight};
use super::lost_zeros;
use super::number::Number;
use crate::{Isbn, Problem};

/// `1662-5196`, or eight characters that pass its check and have a space in the middle or a final X.
pub fn has_shape(number: &Number) -> bool {
    let is_halved = number.groups() == [4, 4];
    is_halved && number.text.contains(&b'-') || (is_halved || number.text.ends_with(b"x")) && passing(number).is_some()
}

/// The book that eight characters would be, if they pass the check.
fn passing(number: &Number) -> Option<Isbn> {
    (number.len() == 8).then(|| lost_zeros::padded(number))?
}

/// Whether a cell has shown itself to be about a journal.
#[derive(Default)]
pub struct IssnContext {
    first: Option<Isbn>,
    has_issn: bool,
}

impl IssnContext {
    pub fn add(&mut self, number: &Number, finding: Option<&Finding>) {
        if number.starts_with_span_of_years() {
            return;
        }
        self.has_issn |= finding.is_some_and(|finding| finding.outcome == Err(Problem::Issn));
        if let Some(own) = passing(number) {
            self.has_issn |= has_shape(number) || *self.first.get_or_insert(own) != own;
        }
    }

    /// Beside an ISSN, a number of its length is another, unless the cell has an ISBN's label.
    pub fn settle(&self, findings: &mut Vec<Finding>, has_label: bool) {
        if self.has_issn && !has_label {
            findings.retain(|finding| finding.weight == Weight::Firm || !matches!(finding.len(), 7..=8));
            findings.push(Finding::aside(Problem::Issn));
        }
    }
}
