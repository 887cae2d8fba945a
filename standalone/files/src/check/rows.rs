//! Has the ISBN crate check each row, and turns what it says into the fields of a copy.

use super::report::{Counts, Problem};
use super::{Check, Report, Several, listing};
use crate::Format;
use crate::list::{List, ListReport};
use crate::message::{Message, Result};
use crate::table::Row;
use crate::write::{AddedColumn, InPlace, RowsKept, Verb};
use isbn_sheets::column::opened::{self, CheckOptions};
use isbn_sheets::column::{
    EXPLANATION_HEADER, Group, Held, ResultColumns, RowResult, STATUS_HEADER, SUGGESTION_HEADER, SeveralBooks,
    Unsettled,
};
use isbn_sheets::{Isbn, Notation, Status, Suggestion};
use std::collections::BTreeMap;
use std::io::Write;

pub struct Checking<'a> {
    pub list: &'a List<'a>,
    options: &'a Check,
    /// The columns of an earlier check of the same ISBNs, which are brought up to date.
    earlier: Option<ResultColumns>,
    checking: opened::Checking,
    suggests: bool,
    explains: bool,
    units: Vec<u16>,
    /// For the cell last checked, even if it has been corrected.
    pub suggestion: Option<Suggestion>,
    fields: Vec<String>,
    columns: Vec<AddedColumn>,
    in_place: InPlace,
    figures: Figures,
}

/// What is reported besides the counts.
#[derive(Default)]
struct Figures {
    counts: Counts,
    problems: Vec<Problem>,
    rescued: BTreeMap<usize, usize>,
    overruled: Vec<usize>,
    disputed: Vec<usize>,
    last_row: usize,
    /// Those since the last row with anything in it. At the end, they are no part of the list.
    empty_rows: u32,
}

impl<'a> Checking<'a> {
    pub fn new(list: &'a List, options: &'a Check) -> Result<Checking<'a>> {
        let asked = options.form.map(Notation::from);
        let own = list.opened.earlier_check(asked);
        let suggests = options.suggest || own.is_some_and(|ours| ours.suggestion.is_some());
        let explains = options.explain || own.is_some_and(|ours| ours.explanation.is_some());
        let earlier = own.map(|ours| with_spare_columns(ours.clone(), &list.layout().spare, options));

        let mut core = CheckOptions::default();
        (core.notation, core.suggests) = (asked, suggests || explains);
        core.names_repeats = explains || options.format == Format::Listing;
        core.several = match options.several {
            None => SeveralBooks::NeedAttention,
            Some(Several::First) => SeveralBooks::First,
            Some(Several::All | Several::Rows) => SeveralBooks::Every,
        };
        let checking = list.opened.check(&mut list.rows(), &core)?;
        let columns = added_columns(earlier.as_ref(), checking.notation(), options);
        Ok(Checking {
            list,
            options,
            earlier,
            checking,
            suggests,
            explains,
            units: Vec::new(),
            suggestion: None,
            fields: Vec::new(),
            in_place: InPlace::new(&columns, options.format),
            columns,
            figures: Figures::default(),
        })
    }

    pub fn result(&self) -> &RowResult {
        self.checking.result()
    }

    pub fn notation(&self) -> Notation {
        self.checking.notation()
    }

    /// Checks and counts a row. Returns how many times it is to be written.
    fn check(&mut self, row: &Row) -> usize {
        let mut cells = self.list.cells(row, &mut self.units);
        self.checking.check(row.number, &mut cells);
        self.suggestion = self.checking.suggestions(&mut cells).first().copied();
        if let Some(column) = self.checking.rescued_by(&mut cells) {
            *self.figures.rescued.entry(column).or_default() += 1;
        }
        let result = self.checking.result();
        self.figures.add(row, result, result.lacks_book() && self.suggestion.is_some());
        if result.overrules_earlier
            && !self.earlier.as_ref().is_some_and(|ours| self.in_place.keeps_formula(row, ours.result))
        {
            self.figures.overruled.push(row.number + 1);
        }
        match self.options.several {
            _ if self.options.problems && result.group != Group::Attention => 0,
            _ if self.options.rows.as_ref().is_some_and(|rows| rows.binary_search(&(row.number + 1)).is_err()) => 0,
            Some(Several::Rows) if !self.was_split(row) => result.written.len().max(1),
            _ => 1,
        }
    }

    /// Whether an earlier check has written this row once for each of its books.
    fn was_split(&self, row: &Row) -> bool {
        self.earlier_book(row).is_some_and(|book| self.result().written.contains(&book))
    }

    fn earlier_book(&self, row: &Row) -> Option<Isbn> {
        row.field(self.earlier.as_ref()?.result).text.parse().ok()
    }

    /// Checks a row. For each time that it is written, shows our fields, and then those that a copy gets, in which a
    /// person's own cells are spared.
    pub fn each_time(
        &mut self,
        row: &Row,
        mut visit: impl FnMut(&Checking, &[String], &[String]) -> Result<()>,
    ) -> Result<()> {
        let times = self.check(row);
        let mut fields = std::mem::take(&mut self.fields);
        fields.resize(self.columns.len(), String::new());
        for time in 0..times {
            let result = self.result();
            fields.iter_mut().for_each(String::clear);
            // A person's word for "none" stays as it was typed, and so does a correction that is disputed.
            let stays = result.held == Held::Disputed || result.held == Held::Decision && result.written.is_empty();
            match self.options.several {
                _ if stays => fields[0].extend(self.earlier.as_ref().map(|ours| row.field(ours.result).text)),
                _ if result.group == Group::NoIsbn => fields[0] += Status::NoIsbn.code(),
                Some(Several::Rows) if self.was_split(row) => {
                    result.notation.push(self.earlier_book(row).as_slice(), &mut fields[0])
                }
                Some(Several::Rows) => {
                    result.notation.push(result.written.get(time..=time).unwrap_or_default(), &mut fields[0])
                }
                _ if result.written.is_empty() => result.notation.push(&result.taken_earlier, &mut fields[0]),
                _ => result.notation.push(&result.written, &mut fields[0]),
            }
            fields[1] += result.status.map_or("", Status::code);
            let suggestion = self.suggestion.filter(|_| result.lacks_book());
            if let Some(suggestion) = suggestion.filter(|_| self.suggests) {
                Notation::Isbn13.push(&[suggestion.isbn], &mut fields[2]);
            }
            if let Some(text) = fields.last_mut().filter(|_| self.explains) {
                self.explain(suggestion, text);
            }
            let (mut cells, books) = (self.list.cells(row, &mut self.units), &self.checking.result().books);
            let may_overwrite =
                |column| self.earlier.as_ref().is_some_and(|ours| ours.may_overwrite(&mut cells, column, books));
            let in_copy = self.in_place.sparing(row, &fields, may_overwrite);
            visit(self, &fields, &in_copy)?;
        }
        self.fields = fields;
        Ok(())
    }

    fn explain(&self, suggestion: Option<Suggestion>, text: &mut String) {
        let (result, sentences) = (self.result(), &self.options.sentences);
        if let Some(status) = result.status.filter(|&status| status != Status::Ok) {
            sentences.push(text, status.key(), &[]);
        }
        if let Some(Suggestion { isbn, slip, .. }) = suggestion {
            sentences.push(text, "row.suggestion", &[("isbn", &isbn.to_string()), ("slip", sentences.get(slip.key()))]);
        }
        if let Some(first) = result.repeats {
            sentences.push(text, "row.repeats", &[("row", &(first + 1).to_string())]);
        }
    }

    /// What became of the columns of earlier checks. Results that are now themselves being checked go unmentioned.
    pub fn notes(&self) -> Vec<Message> {
        let (layout, Figures { overruled, disputed, .. }) = (self.list.layout(), &self.figures);
        let checks = layout.results.iter().filter(|ours| !self.list.chosen.contains(&ours.result));
        let earlier = checks.flat_map(ResultColumns::columns).chain(layout.lone_statuses.iter().copied());
        let named =
            [Message::about_rows("warning.overruled", overruled), Message::about_rows("warning.disputed", disputed)];
        named.into_iter().flatten().chain(self.in_place.notes(earlier)).collect()
    }

    pub fn report(self, notes: Vec<Message>) -> Report {
        let mut roles = self.list.opened.roles();
        roles.isbns.clone_from(&self.list.chosen);
        let ListReport {
            about,
            sheets,
            encoding,
            separator,
            columns,
            chosen,
            others,
            can_come_back_whole,
            warnings,
            ..
        } = self.list.report(roles, [self.notes(), notes].concat());
        let (figures, form, mut totals) = (self.figures, self.checking.notation().into(), self.checking.finish());
        totals.blank -= figures.empty_rows;
        Report {
            about,
            sheets,
            encoding,
            separator,
            columns,
            chosen,
            others,
            can_come_back_whole,
            form,
            last_row: figures.last_row,
            counts: Counts { blank: totals.blank as usize, unreadable: totals.attention as usize, ..figures.counts },
            totals,
            problems: figures.problems,
            rescued: figures.rescued.into_iter().collect(),
            warnings,
        }
    }
}

/// With no headers, an earlier column of suggestions or explanations that had nothing to say is just an empty one.
fn with_spare_columns(mut ours: ResultColumns, spare: &[usize], options: &Check) -> ResultColumns {
    let mut spare = spare.iter().copied().filter(|&column| column > ours.status);
    for (place, is_asked) in [(&mut ours.suggestion, options.suggest), (&mut ours.explanation, options.explain)] {
        if is_asked && place.is_none() {
            *place = spare.next();
        }
    }
    ours
}

fn added_columns(earlier: Option<&ResultColumns>, notation: Notation, options: &Check) -> Vec<AddedColumn> {
    let result = AddedColumn {
        is_renamed: earlier.is_some_and(|ours| ours.notation != notation),
        ..AddedColumn::new(notation.header(), earlier.map(|ours| ours.result))
    };
    let status = AddedColumn::new(STATUS_HEADER, earlier.map(|ours| ours.status));
    let extra = |header, is_asked: bool, place: Option<usize>| {
        (is_asked || place.is_some()).then(|| AddedColumn::new(header, place))
    };
    let suggestion = extra(SUGGESTION_HEADER, options.suggest, earlier.and_then(|ours| ours.suggestion));
    let explanation = extra(EXPLANATION_HEADER, options.explain, earlier.and_then(|ours| ours.explanation));
    [result, status].into_iter().chain(suggestion).chain(explanation).collect()
}

impl Verb for Checking<'_> {
    fn columns(&self) -> Vec<AddedColumn> {
        self.columns.clone()
    }

    fn rows_kept(&self) -> RowsKept {
        match self.options.several {
            _ if self.options.problems || self.options.rows.is_some() => RowsKept::Some,
            Some(Several::Rows) => RowsKept::SomeRepeated,
            _ => RowsKept::All,
        }
    }

    fn fill(&mut self, row: &Row, write: &mut dyn FnMut(&[String]) -> Result<()>) -> Result<()> {
        self.each_time(row, |_, _, in_copy| write(in_copy))
    }

    fn list(&mut self, row: &Row, output: &mut dyn Write) -> Result<()> {
        listing::write_row(self, row, output)
    }
}

impl Figures {
    fn add(&mut self, row: &Row, result: &RowResult, has_suggestion: bool) {
        if row.is_blank() && result.group == Group::Blank {
            return self.empty_rows += 1;
        }
        (self.last_row, self.empty_rows) = (row.number + 1, 0);
        if result.unsettled == Some(Unsettled::Disputed) {
            self.disputed.push(row.number + 1);
        }
        let Some(status) = result.status else { return };
        self.counts.filled += 1;
        self.counts.restored += usize::from(result.own_status == Some(Status::ZerosRestored));
        self.counts.suggested += usize::from(has_suggestion);
        if result.group != Group::Attention {
            return self.counts.books += result.written.len();
        }
        match self.problems.iter_mut().find(|problem| problem.key == status.key()) {
            Some(problem) => problem.count += 1,
            None => self.problems.push(Problem { status: status.code(), key: status.key(), count: 1 }),
        }
    }
}
