//! The columns of the other list that are added after ours, such as its shelves or prices.

use crate::list::{Column, List};
use crate::message::{Result, Stop};
use crate::table::{Kind, Row, unwrapped};
use crate::write::{AddedColumn, number_in};

/// So many rows are enough to tell whether a column holds the other list's cells.
const ROWS_COMPARED: usize = 1000;

pub struct Brought(Vec<BroughtColumn>);

struct BroughtColumn {
    from: usize,
    /// Whether the user asked for it. Otherwise it is wanted only to bring an earlier one up to date.
    is_named: bool,
    added: AddedColumn,
    is_typed: bool,
    /// Its cells end to end, and where the cell of each row ends.
    texts: String,
    ends: Vec<usize>,
}

impl Brought {
    /// Besides those that are named, it has those that an earlier comparison brought, which would otherwise go stale.
    pub fn new(other: &List, this: &List, named: &[String]) -> Result<Brought> {
        let named: Vec<_> = named.iter().map(|name| other.column_named(name)).collect::<Result<_>>()?;
        let was_brought = |column: &&Column| {
            this.layout().brought.iter().any(|&own| is_headed(&this.columns[own], &header_for(column)))
        };
        let earlier = other.columns.iter().filter(was_brought).map(|column| column.index);
        let mut columns: Vec<BroughtColumn> = Vec::new();
        for from in named.iter().copied().chain(earlier) {
            if columns.iter().all(|column| column.from != from) {
                columns.push(BroughtColumn::new(other, from, named.contains(&from)));
            }
        }
        Ok(Brought(columns))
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

    /// Finds the column of this list that each was brought to before. Every row of the other list must have been added.
    pub fn find_earlier(&mut self, this: &List) -> Result<()> {
        let mut free = this.layout().brought.clone();
        for column in &mut self.0 {
            column.added.earlier = column.earlier_among(&free, this)?;
            free.retain(|&place| Some(place) != column.added.earlier);
        }
        self.0.retain(|column| column.is_named || column.added.earlier.is_some());
        let mut spare = this
            .layout()
            .spare
            .iter()
            .copied()
            .filter(|&place| this.layout().compared[0].is_some_and(|codes| codes < place));
        for column in &mut self.0 {
            column.added.earlier = column.added.earlier.or_else(|| spare.next());
        }
        Ok(())
    }

    pub fn columns(&self) -> impl Iterator<Item = AddedColumn> {
        self.0.iter().map(|column| column.added.clone())
    }

    /// `row` counts from 1.
    pub fn cells(&self, row: usize) -> impl Iterator<Item = &str> {
        self.0.iter().map(move |column| column.cell(row).unwrap_or_default())
    }
}

impl BroughtColumn {
    fn new(other: &List, from: usize, is_named: bool) -> BroughtColumn {
        let added = AddedColumn { holds_numbers: true, ..AddedColumn::new(&header_for(&other.columns[from]), None) };
        let is_typed = other.table.facts().is_typed;
        BroughtColumn { from, is_named, added, is_typed, texts: String::new(), ends: vec![0] }
    }

    /// `row` counts from 1.
    fn cell(&self, row: usize) -> Option<&str> {
        Some(&self.texts[*self.ends.get(row.checked_sub(1)?)?..*self.ends.get(row)?])
    }

    /// A column with the right header is ours if it stands after our other columns, where we put it. One that stands
    /// elsewhere may be the user's own, and one with no header may be any, so their cells must be the other list's.
    fn earlier_among(&self, places: &[usize], this: &List) -> Result<Option<usize>> {
        let last_of_ours = this.layout().compared.iter().flatten().max();
        for &place in places {
            let is_ours = match this.opened.header_row() {
                Some(_) if !is_headed(&this.columns[place], &self.added.header) => false,
                Some(_) if Some(&place) > last_of_ours => true,
                _ => self.has_filled(place, this)?,
            };
            if is_ours {
                return Ok(Some(place));
            }
        }
        Ok(None)
    }

    /// Whether most filled cells in a column of this list are this column's, from the row that `Row there` names.
    fn has_filled(&self, place: usize, this: &List) -> Result<bool> {
        let Some(row_there) = this.layout().compared[1] else { return Ok(false) };
        let (mut same, mut filled) = (0, 0);
        this.table.scan_some(&mut |row| {
            let text = row.field(place).text;
            if this.has(row) && !text.is_empty() {
                let there = row.field(row_there).text.parse().ok().and_then(|number| self.cell(number));
                filled += 1;
                same += usize::from(there == Some(text));
            }
            if filled < ROWS_COMPARED { Ok(()) } else { Err(Stop::Enough) }
        })?;
        Ok(2 * same > filled)
    }
}

/// Under its own header, a title or an ISBN from there would be taken for this row's.
fn header_for(column: &Column) -> String {
    let header = column.header.as_deref().map(str::trim).filter(|header| !header.is_empty());
    format!("{} there", header.unwrap_or(&column.letter))
}

/// A header that was taken got a number, as in `Shelf there (2)`.
fn is_headed(column: &Column, header: &str) -> bool {
    let rest = column.header.as_deref().and_then(|own| own.trim().strip_prefix(header));
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(" ("))
}
