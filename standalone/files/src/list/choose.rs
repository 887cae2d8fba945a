//! Picks among a file's sheets, and picks a sheet's ISBN column or finds those that the user named.

use super::sample::Sample;
use super::{Column, File, List, SheetReport};
use crate::Source;
use crate::message::{Message, Result, Stop, failure};
use crate::table::{Table, letter_of};
use isbn_sheets::Cell;
use isbn_sheets::column::{Hints, Layout, lay_out_with};
use std::cmp::Reverse;

/// How much a sheet looks like the list that a workbook is about, the weightiest sign first. Instructions may give an
/// example, or several among their sentences.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Signs {
    has_isbns: bool,
    is_visible: bool,
    is_mostly_isbns: bool,
    has_more_than_one: bool,
}

pub fn best_list(file: &File) -> Result<List<'_>> {
    let tables = named(file)?;
    let mut tried = try_each(file, &tables, Sample::from_top)?;
    if !tried.lists.iter().any(|(list, signs)| signs.has_isbns || list.layout.best.is_some()) {
        tried = try_each(file, &tables, Sample::from_first_book)?;
    }
    let Tried { mut lists, mut failures } = tried;
    failures.sort_by_key(|(table, why)| (!why.is_about_reading(), table.facts().is_hidden));
    lists.sort_by_key(|(_, signs)| Reverse(*signs));
    let rivals: Vec<_> =
        lists.iter().skip(1).filter(|(_, signs)| signs.has_isbns).map(|(list, _)| list.table).collect();
    let Some((best, _)) = lists.into_iter().next() else { return Err(refusal(&tables, failures)) };

    let report = |table: &dyn Table| {
        Some(SheetReport {
            name: table.facts().name.clone()?,
            is_hidden: table.facts().is_hidden,
            is_chosen: std::ptr::addr_eq(table, best.table),
            would_do: rivals.iter().any(|&rival| std::ptr::addr_eq(table, rival)),
        })
    };
    let skipped = |(table, why): (_, Message)| match why.key {
        "unreadable.damaged" => Message::new("warning.sheet-damaged").with("name", name_of(table)),
        _ => Message::new("warning.sheet-skipped").with("name", name_of(table)).with_message("why", why),
    };
    Ok(List {
        sheets: file.tables.iter().filter_map(|table| report(table.as_ref())).collect(),
        skipped: failures.into_iter().filter(|(_, why)| why.is_about_reading()).map(skipped).collect(),
        ..best
    })
}

#[derive(Default)]
struct Tried<'a> {
    lists: Vec<(List<'a>, Signs)>,
    failures: Vec<(&'a dyn Table, Message)>,
}

fn try_each<'a>(
    file: &'a File,
    tables: &[&'a dyn Table],
    sample: fn(&dyn Table) -> Result<Sample>,
) -> Result<Tried<'a>> {
    let mut tried = Tried::default();
    for &table in tables {
        match sample(table).and_then(|sample| list_in(file, table, &sample)) {
            Ok(list) => tried.lists.push(list),
            Err(Stop::Failed(why)) => tried.failures.push((table, why)),
            Err(stop) => return Err(stop),
        }
    }
    Ok(tried)
}

fn refusal(tables: &[&dyn Table], failures: Vec<(&dyn Table, Message)>) -> Stop {
    let Some((table, why)) = failures.into_iter().next() else { return failure("unreadable.no-sheets") };
    if tables.len() == 1 || why.is_about_reading() {
        return why.into();
    }
    let names: Vec<_> = tables.iter().map(|table| format!("\"{}\"", name_of(*table))).collect();
    Message::new("refusal.on-sheet")
        .with_message("why", why)
        .with("name", name_of(table))
        .with_list("sheets", &names)
        .into()
}

fn name_of(table: &dyn Table) -> &str {
    table.facts().name.as_deref().unwrap_or_default()
}

fn named(file: &File) -> Result<Vec<&dyn Table>> {
    let all: Vec<_> = file.tables.iter().map(Box::as_ref).collect();
    let Some(wanted) = &file.source.sheet else { return Ok(all) };
    let by_name = all.iter().find(|table| name_of(**table).to_lowercase() == wanted.to_lowercase());
    let found = by_name.or_else(|| all.get(wanted.trim().parse::<usize>().ok()?.checked_sub(1)?));
    let names: Vec<_> = all.iter().map(|table| name_of(*table)).collect();
    let no_such_sheet = || Message::new("unreadable.no-such-sheet").with("name", wanted).with_list("sheets", &names);
    Ok(vec![*found.ok_or_else(no_such_sheet)?])
}

fn list_in<'a>(file: &'a File, table: &'a dyn Table, sample: &Sample) -> Result<(List<'a>, Signs)> {
    sample.with_cells(|cells| {
        let (layout, chosen) = laid_out(&file.source, sample, cells)?;
        let header_row = layout.header_row.map(|row| sample.first_row + row as usize);
        let headers = layout.header_row.map(|row| sample.row(row as usize));
        let column =
            |index| Column { index, letter: letter_of(index), header: headers.as_ref().map(|all| all[index].into()) };
        let columns = (0..cells.len()).map(column).collect();
        let list = List { file, table, layout, header_row, columns, chosen, sheets: Vec::new(), skipped: Vec::new() };
        let signs = signs_of(&list, &cells[list.chosen[0]]);
        Ok((list, signs))
    })
}

/// A column that the user names leads the search for the header.
fn laid_out(source: &Source, sample: &Sample, cells: &[Vec<Cell>]) -> Result<(Layout, Vec<usize>)> {
    let mut hints = Hints { is_pasted: source.is_pasted, ..Hints::default() };
    let layout = lay_out_with(cells, hints);
    let top = layout.header_row.unwrap_or(0) as usize;
    let tops = sample.row(top);
    if source.columns.is_empty() {
        let fullest = (0..tops.len()).rev().max_by_key(|&index| cells[index].len());
        let best = layout.best.map(|index| index as usize).or(fullest.filter(|_| source.takes_any_column));
        return Ok((layout, vec![best.ok_or_else(|| with_columns("refusal.no-isbn-column", &tops))?]));
    }
    let mut chosen = Vec::new();
    for wanted in &source.columns {
        let column = column_named(wanted, &tops, source.are_letters)?;
        chosen.extend(Some(column).filter(|column| !chosen.contains(column)));
        if !source.are_letters && is_named(tops[column], wanted) {
            hints.header_row = Some(top);
        }
    }
    hints.column = Some(chosen[0]).filter(|&column| layout.books[column] > 0 || layout.header_row.is_none());
    Ok((lay_out_with(cells, hints), chosen))
}

/// By its header, its letter or its number.
pub fn column_named(wanted: &str, tops: &[&str], are_letters: bool) -> Result<usize> {
    let by_header = tops.iter().position(|top| is_named(top, wanted)).filter(|_| !are_letters);
    let by_place = || {
        (0..tops.len()).find(|&index| is_named(&(index + 1).to_string(), wanted) || is_named(&letter_of(index), wanted))
    };
    Ok(by_header.or_else(by_place).ok_or_else(|| with_columns("refusal.no-such-column", tops).with("name", wanted))?)
}

fn is_named(name: &str, wanted: &str) -> bool {
    name.trim().to_lowercase() == wanted.trim().to_lowercase()
}

pub fn with_columns(key: &'static str, tops: &[&str]) -> Message {
    let shortened = |top: &&str| top.trim().replace('\n', " ").chars().take(40).collect::<String>();
    let headers: Vec<_> = tops.iter().map(shortened).filter(|top| !top.is_empty()).collect();
    let letters: Vec<_> = (0..tops.len()).map(letter_of).collect();
    Message::new(key).with_list("columns", if headers.is_empty() { &letters } else { &headers })
}

fn signs_of(list: &List, cells: &[Cell]) -> Signs {
    let (mut survey, mut filled) = (list.survey_under(list.chosen[0]), 0);
    for &cell in cells.iter().skip(list.layout.header_row.map_or(0, |row| row as usize + 1)) {
        survey.add(cell);
        filled += u32::from(cell != Cell::Text(&[]));
    }
    let summary = survey.summary();
    let isbns = summary.books + summary.several + summary.damaged;
    Signs {
        has_isbns: isbns > 0,
        is_visible: !list.table.facts().is_hidden,
        is_mostly_isbns: isbns > 0 && 2 * isbns >= filled,
        has_more_than_one: isbns > 1,
    }
}
