//! The fields that a copy adds to each row.

use crate::choose::Choice;
use crate::message::Result;
use crate::results::{Outcome, push_isbn};
use crate::table::Row;
use crate::{Form, Job, Several};
use isbn_sheets::Isbn;

pub struct Added<'a> {
    choice: &'a Choice<'a>,
    job: &'a Job,
    fields: [String; 3],
}

impl<'a> Added<'a> {
    pub fn new(choice: &'a Choice, job: &'a Job) -> Added<'a> {
        Added { choice, job, fields: Default::default() }
    }

    pub fn count(&self) -> usize {
        2 + usize::from(self.job.suggest)
    }

    /// Their headers, which differ from the table's own. Programs look for them, so they are the same in every language.
    pub fn headers(&self) -> Vec<String> {
        let first = match self.job.form {
            Form::Isbn13 => "ISBN-13",
            Form::Isbn10 => "ISBN-10",
            Form::Hyphens => "ISBN with hyphens",
        };
        let is_taken = |name: &String| {
            self.choice
                .all
                .iter()
                .filter_map(|column| column.header.as_ref())
                .any(|header| header.trim().eq_ignore_ascii_case(name))
        };
        let free = |name: &str| {
            (1..).map(|n| if n == 1 { name.into() } else { format!("{name} ({n})") }).find(|name| !is_taken(name))
        };
        [first, "ISBN status", "ISBN suggestion"].into_iter().take(self.count()).filter_map(free).collect()
    }

    /// Shows the fields for each time that the row is written. A title or an empty line gains none.
    pub fn each(&mut self, row: &Row, outcome: &Outcome, mut visit: impl FnMut(&[String]) -> Result<()>) -> Result<()> {
        if self.choice.is_header(row) {
            return visit(&self.headers());
        }
        if !self.choice.is_below_header(row) || self.choice.is_empty_line(row) {
            return visit(&[]);
        }
        if self.job.several == Some(Several::Rows) && !outcome.books.is_empty() {
            return outcome.books.chunks(1).try_for_each(|book| visit(self.filled(outcome, book)));
        }
        visit(self.filled(outcome, &outcome.books))
    }

    fn filled(&mut self, outcome: &Outcome, books: &[Isbn]) -> &[String] {
        self.fields.iter_mut().for_each(String::clear);
        let [isbns, status, suggestion] = &mut self.fields;
        let mut code = outcome.status.map_or("", |status| status.code());
        for &isbn in books {
            isbns.push_str(if isbns.is_empty() { "" } else { ", " });
            if let Err(key) = push_isbn(isbns, isbn, self.job.form) {
                code = key.trim_start_matches("failure.");
            }
        }
        *status += code;
        _ = outcome.suggestion.map(|isbn| push_isbn(suggestion, isbn, Form::Isbn13));
        &self.fields[..self.count()]
    }
}
