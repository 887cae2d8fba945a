//! A sheet's Tables, as Excel calls the lists that it keeps together.

use super::Area;
use crate::message::Result;
use crate::read::package::Package;
use crate::read::xml::{self, Node};

pub struct ExcelTable {
    pub part: String,
    pub area: Area,
    pub has_header: bool,
    pub has_totals: bool,
    /// Whether a query fills it, in which case it cannot have other columns.
    pub is_query: bool,
}

pub fn tables_of(package: &Package, sheet: &str) -> Result<Vec<ExcelTable>> {
    let mut tables = Vec::new();
    for link in package.links(sheet)?.into_iter().filter(|link| link.kind == "table") {
        package.walk(&link.part, |node| {
            if let Node::Open("table", tag) = node {
                tables.extend(Area::of(tag).map(|area| ExcelTable {
                    part: link.part.clone(),
                    area,
                    has_header: xml::number(tag, "headerRowCount") != Some(0),
                    has_totals: xml::number(tag, "totalsRowCount") > Some(0),
                    is_query: xml::attribute(tag, "tableType").is_some_and(|kind| kind == "queryTable"),
                }));
            }
            Ok(())
        })?;
    }
    Ok(tables)
}
