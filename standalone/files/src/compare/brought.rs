//! The columns of the other list that are added after ours, such as its shelves or prices.

use crate::list::{Column, List};
use crate::message::Result;
use crate::table::{Kind, Row, unwrapped};
use crate::write::{AddedColumn, number_in};

pub struct Brought(Vec<BroughtColumn>);

struct BroughtColumn {
    from: usize,
    added: AddedColumn,
    is_typed: bool,
    /// Its cells end to end, and where the cell of each row ends.
    texts: String,
    ends: Vec<usize>,
}

impl Brought {
    /// Besides those that are named, it has those that an earlier comparison brought, which would otherwise go stale.
    pub fn new(other: &List, this: &List, named: &[String]) -> Result<Brought> {
        let ours_start = this.layout.compared.iter().flatten().min();
        let earlier = |column: &Column| {
            let header = Some(header_for(column));
            this.columns[*ours_start?..]
                .iter()
                .position(|own| own.header == header)
                .and_then(|at| Some(ours_start? + at))
        };
        let mut columns: Vec<usize> = Vec::new();
        let stale = other.columns.iter().filter(|column| earlier(column).is_some()).map(|column| Ok(column.index));
        for column in named.iter().map(|name| other.column_named(name)).chain(stale) {
            let column = column?;
            let is_taken = |&taken: &usize| {
                taken == column
                    || earlier(&other.columns[column])
                        .is_some_and(|place| earlier(&other.columns[taken]) == Some(place))
            };
            columns.extend((!columns.iter().any(is_taken)).then_some(column));
        }
        let brought = |from: usize| {
            let column = &other.columns[from];
            let added = AddedColumn { holds_numbers: true, ..AddedColumn::new(&header_for(column), earlier(column)) };
            BroughtColumn { from, added, is_typed: other.table.facts().is_typed, texts: String::new(), ends: vec![0] }
        };
        Ok(Brought(columns.into_iter().map(brought).collect()))
    }

    pub fn add(&mut self, row: &Row) {
        for column in &mut self.0 {
            let field = row.field(column.from);
            let is_text = field.kind == Kind::Text && (column.is_typed || number_in(field.text).is_none());
            column.added.holds_numbers &= !is_text || field.text.is_empty();
            column.ends.resize(row.number + 1, column.texts.len());
            column.texts += if column.is_typed { field.text } else { unwrapped(field.text) };
            column.ends.push(column.texts.len());
        }
    }

    pub fn columns(&self) -> impl Iterator<Item = AddedColumn> {
        self.0.iter().map(|column| column.added.clone())
    }

    /// `row` counts from 1.
    pub fn cells(&self, row: usize) -> impl Iterator<Item = &str> {
        self.0.iter().map(move |column| &column.texts[column.ends[row - 1]..column.ends[row]])
    }
}

/// Under its own header, a title or an ISBN from there would be taken for this row's.
fn header_for(column: &Column) -> String {
    let header = column.header.as_deref().map(str::trim).filter(|header| !header.is_empty());
    format!("{} there", header.unwrap_or(&column.letter))
}
