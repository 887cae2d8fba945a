//! A range of cells, such as `A1:N7`.

use crate::read::xml;
use crate::table::parse_address;
use quick_xml::events::BytesStart;

#[derive(Clone, Copy, Default)]
pub struct Area {
    pub left: usize,
    pub right: usize,
    pub top: usize,
    pub bottom: usize,
}

impl Area {
    pub fn parse(range: &str) -> Option<Area> {
        let (from, to) = range.split_once(':').unwrap_or((range, range));
        let ((left, top), (right, bottom)) = (parse_address(from)?, parse_address(to)?);
        Some(Area { left, right, top: top.unwrap_or(0), bottom: bottom.unwrap_or(usize::MAX) })
    }

    /// The one that a tag refers to.
    pub fn of(tag: &BytesStart) -> Option<Area> {
        Area::parse(&xml::attribute(tag, "ref")?)
    }

    pub fn has_column(self, column: usize) -> bool {
        (self.left..=self.right).contains(&column)
    }
}
