//! Walks folded text once, from left to right, and has each number judged in its place.

use super::finding::{Finding, Weight};
use super::groups::Group;
use super::judge::judge;
use super::lost_zeros::BareNumbers;
use super::number::Number;
use super::place::{Context, Place};
use super::text::{byte_at, is_letter};
use super::vocabulary::{Label, Word};
use super::whole_numbers::{self, Run};
use super::{issn, labels, marc, other_forms, run_together, wrappers};
use crate::Problem;
use std::ops::Range;

/// What stands around a cell's numbers.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Surroundings {
    /// One number, with nothing but marks and what a program wraps it in.
    #[default]
    Bare,
    /// Words or more numbers.
    Other,
    /// An ISBN's label.
    Label,
    /// The label of another kind of number, and none of an ISBN.
    OtherLabel,
}

/// Replaces `findings` with those that count in `text`. `groups` is room to work in.
pub fn scan(text: &[u8], findings: &mut Vec<Finding>, groups: &mut Vec<Group>) -> Surroundings {
    findings.clear();
    // Our own sentence about a failed cell may name a suggestion, which is no book.
    if wrappers::is_negative(text) || text.strip_prefix(b"'").unwrap_or(text).starts_with(b"#isbn!") {
        return Surroundings::Other;
    }
    let (context, bare, issns) = Default::default();
    let mut scanner = Scanner { text, findings, context, bare, issns, tokens: 0, link: Link::default() };
    let mut at = labels::numbering_end(text, groups).unwrap_or(0);
    scanner.tokens += usize::from(at > 0);
    while let Some(&c) = text.get(at) {
        at = match c {
            b'0'..=b'9' => scanner.digits(at, groups),
            _ if is_letter(c) => scanner.word(at, groups),
            _ => scanner.mark(at),
        };
    }
    scanner.end_link();
    if scanner.context.has_prose {
        scanner.findings.retain(|finding| finding.weight != Weight::IfAlone);
    }
    scanner.issns.settle(scanner.findings, scanner.context.has_label);
    scanner.bare.withdraw_padding(scanner.findings);
    match scanner.tokens {
        _ if scanner.context.has_label => Surroundings::Label,
        _ if scanner.context.has_other_label => Surroundings::OtherLabel,
        1 => Surroundings::Bare,
        _ => Surroundings::Other,
    }
}

/// Each method that takes a `start` reads what is there and returns its end.
struct Scanner<'a> {
    text: &'a [u8],
    findings: &'a mut Vec<Finding>,
    context: Context,
    bare: BareNumbers,
    issns: issn::IssnContext,
    /// How many words and numbers have been passed, wrappers apart.
    tokens: usize,
    link: Link,
}

/// What has been found in the link that is under way.
#[derive(Default)]
struct Link {
    has_isbn13: bool,
    /// The places among the findings of the unlabelled numbers of ten digits in its query.
    tens_in_query: Vec<usize>,
}

impl Scanner<'_> {
    fn mark(&mut self, start: usize) -> usize {
        match self.text[start] {
            b' ' => {
                self.end_link();
                self.context.space();
            }
            b'%' if self.context.in_link && other_forms::is_escape(&self.text[start..]) => return start + 3,
            b'$' | b'|' if self.opens_subfield(start) => {
                self.context.marc_subfield(marc::holds_isbn(self.text, start));
                return start + 2;
            }
            b'+' | b'$' => self.context.sign(),
            b'(' | b'[' | b'{' => self.context.opening_bracket(),
            b')' | b']' | b'}' => self.context.closing_bracket(|| labels::is_qualifier(self.text, start)),
            b'&' | b'?' => self.context.query_mark(),
            _ => {}
        }
        start + 1
    }

    /// A link that has an ISBN-13 is about that book, so the ten digits in its query are something else.
    fn end_link(&mut self) {
        while let Some(place) = self.link.tens_in_query.pop() {
            if self.link.has_isbn13 {
                self.findings.remove(place);
            }
        }
        self.link.has_isbn13 = false;
    }

    /// Outside a field, a `$` is more often a price and a `|` a separator.
    fn opens_subfield(&self, start: usize) -> bool {
        let text = self.text;
        let follows_isbn =
            self.context.place == Place::AfterIsbn(0) && (text[start] == b'$' || byte_at(text, start + 2) == b' ');
        let opens_field = || marc::holds_isbn(text, start) && !text[..start].last().is_some_and(|&c| is_letter(c));
        marc::subfield_at(text, start).is_some() && (self.context.is_in_marc() || follows_isbn || opens_field())
    }

    fn word(&mut self, start: usize, groups: &mut Vec<Group>) -> usize {
        let text = self.text;
        let (word, end) = labels::word_at(text, start);
        self.context.in_link |= other_forms::opens_address(text, start..end);
        self.tokens += usize::from(word != Word::Wrapper);
        match word {
            Word::Label(label) => return self.label(label, end, groups),
            Word::Wrapper => return end,
            Word::Asin => self.findings.push(Finding::aside(Problem::Asin)),
            Word::Volume | Word::NamedVolume if !self.context.in_link => {
                if let Some(end) = labels::volume_end(text, start..end, word, groups) {
                    self.context.label(Label::Volume, self.findings.is_empty());
                    return end;
                }
            }
            _ => {}
        }
        let is_suffix = word == Word::Prose && !self.context.in_link && labels::is_joined(text, start);
        self.context.word(if is_suffix { Word::Suffix } else { word });
        end
    }

    fn label(&mut self, label: Label, end: usize, groups: &mut Vec<Group>) -> usize {
        self.context.label(label, self.findings.is_empty());
        labels::label_end(self.text, end, groups)
    }

    fn digits(&mut self, start: usize, groups: &mut Vec<Group>) -> usize {
        let (text, in_link) = (self.text, self.context.in_link);
        if let Some(end) = self.marc_tag(start) {
            return end;
        }
        if let Some(end) = labels::mistyped_label_end(text, start) {
            return self.label(Label::Isbn, end, groups);
        }
        if let Some(end) = other_forms::doi_prefix_end(text, start) {
            self.context.doi_prefix(end);
            self.tokens += 1;
            return end;
        }
        if let Some(end) = other_forms::isbn_a_end(text, start) {
            return self.typed_number(start..end);
        }
        if !in_link {
            if let Some([first, second]) = run_together::halves(text, start) {
                // Twenty digits of anything split so one time in 121. More than twenty hardly ever do.
                if second.end - first.start > 20 {
                    self.context.vouch();
                }
                self.typed_number(first);
                return self.typed_number(second);
            }
            if other_forms::opens_file_name(text, start)
                && let Some(isbn) = Run::at(text, start, true, groups).opening_isbn()
            {
                self.context.vouch();
                return self.typed_number(isbn);
            }
            if let Some(numeral) = wrappers::numeral_at(text, start) {
                return self.number(&numeral, start);
            }
        }
        Run::at(text, start, in_link, groups).numbers().fold(start, |_, range| self.typed_number(range))
    }

    /// Within a field, three digits may as well be a price, unless they are 020 or follow an `=`.
    fn marc_tag(&mut self, start: usize) -> Option<usize> {
        let is_isbn_field = self.text[start..].starts_with(marc::ISBN_TAG);
        if let Some(end) = marc::lone_tag_end(self.text, start) {
            self.context.marc_subfield(true);
            return Some(end);
        }
        let may_be_tag = is_isbn_field
            || match self.text[..start] {
                [] | [.., b'='] => true,
                [.., b' ' | b'"' | b'\''] => {
                    self.context.place != Place::Labelled(Label::Isbn) && !self.context.is_in_qualifier()
                }
                _ => false,
            };
        let end = may_be_tag.then(|| marc::tag_end(self.text, start))??;
        self.context.marc_tag(is_isbn_field);
        Some(end)
    }

    fn typed_number(&mut self, range: Range<usize>) -> usize {
        self.number(&Number::typed(&self.text[range.clone()]), range.start)
    }

    fn number(&mut self, number: &Number, start: usize) -> usize {
        let range = start..start + number.text.len();
        let place = self.place_of(number, &range);
        let finding = judge(number, place);
        if let Some(finding) = finding.filter(|_| self.context.in_link) {
            self.link.has_isbn13 |= finding.len() >= 13 && finding.outcome.is_ok();
            if self.context.in_query && finding.len() == 10 && !place.has_isbn_label() {
                self.link.tens_in_query.push(self.findings.len());
            }
        }
        self.findings.extend(finding);
        self.issns.add(number, finding.as_ref());
        self.tokens += 1;
        if self.is_bare(number, &range) {
            self.bare.add(finding.and_then(|finding| finding.outcome.ok()));
        }
        if finding.is_some_and(|finding| finding.is_isbn()) {
            self.context.isbn();
        } else if !self.is_count_of_label(&range) {
            if !self.is_price(start) && !matches!(place, Place::Opening | Place::Labelled(_)) {
                self.context.prose();
            }
            self.context.other_number();
        }
        range.end
    }

    /// The context's place, unless what touches the number says otherwise.
    fn place_of(&self, number: &Number, range: &Range<usize>) -> Place {
        match self.context.place {
            _ if whole_numbers::is_fragment_of_isbn13(self.text, number, range) => Place::Fragment,
            _ if self.context.in_query && other_forms::is_stamp(self.text, range.start) => Place::Stamp,
            Place::Link if self.context.doi_suffix.is_some_and(|start| start < range.start) => Place::WithinDoi,
            Place::Link if !other_forms::is_whole_part(self.text, range) => Place::Text,
            Place::Opening if number.may_be_telephone() && self.text.iter().any(|&c| is_letter(c)) => Place::Text,
            _ if self.is_price(range.start) => Place::Text,
            place => place,
        }
    }

    /// Whether no label, word, sign or bracket explains the number.
    fn is_bare(&self, number: &Number, range: &Range<usize>) -> bool {
        let before = self.text[..range.start].iter().rfind(|c| !matches!(c, b' ' | b'.' | b':' | b'#'));
        let counts_word = || self.text[range.end..].trim_ascii_start().first().is_some_and(|&c| is_letter(c));
        !(matches!(self.context.place, Place::Labelled(_))
            || before.is_some_and(|&c| c == b'$' || is_letter(c))
            || number.is_fraction()
            || number.len() <= 5 && (self.context.is_in_qualifier() || counts_word()))
    }

    fn is_price(&self, start: usize) -> bool {
        self.text[..start].trim_ascii_end().ends_with(b"$")
    }

    /// The 2 of `ISBN 2:`.
    fn is_count_of_label(&self, range: &Range<usize>) -> bool {
        matches!(self.context.place, Place::Labelled(_)) && range.len() == 1 && byte_at(self.text, range.end) == b':'
    }
}
