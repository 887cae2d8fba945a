//! Picks the sheet of a workbook that holds its list.

use super::rows::all_rows;
use super::{File, List, SheetReport};
use crate::message::{Message, Result, Stop, failure};
use crate::table::Table;
use isbn_sheets::column::opened::{Likeness, Sample};
use std::cmp::Reverse;

/// How much a sheet looks like the list that a workbook is about, the weightiest sign first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Signs {
    has_isbns: bool,
    is_visible: bool,
    likeness: Likeness,
}

pub fn best_list(file: &File) -> Result<List<'_>> {
    let tables = named(file)?;
    let mut tried = try_each(file, &tables, |table| Sample::of_top(&mut all_rows(table)))?;
    let has_isbn_column = tried.lists.iter().any(|(list, _)| list.layout().best.is_some());
    if !has_isbn_column || tried.lists.iter().any(|(list, _)| list.opened.may_have_unseen_check()) {
        tried = try_each(file, &tables, |table| Sample::of(&mut all_rows(table)))?;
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
        match sample(table).and_then(|sample| List::open(file, table, sample)) {
            Ok(list) => {
                let likeness = list.opened.likeness();
                let is_visible = !table.facts().is_hidden;
                tried.lists.push((list, Signs { has_isbns: likeness.has_isbns(), is_visible, likeness }));
            }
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
