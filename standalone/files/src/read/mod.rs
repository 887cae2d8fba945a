//! Opens a file by what it holds, and not by its name.

mod code_pages;
pub mod dates;
mod decode;
mod encoding;
mod grid;
mod html;
mod number_format;
mod ods;
pub mod package;
mod pasted;
pub mod records;
mod separator;
mod spreadsheet_ml;
mod text;
mod xls;
mod xlsb;
pub mod xlsx;
pub mod xml;

use crate::Source;
use crate::io::Input;
use crate::message::{Message, Result, failure};
use crate::table::Table;
use encoding::Decoding;
use package::Package;

const HEAD_BYTES: u64 = 256 * 1024;
const MOST_MB_OF_A_PAGE: u64 = 300;

pub type Tables = Vec<Box<dyn Table>>;

/// A text file's one table, or a workbook's sheets.
pub fn open(input: &Input, source: &Source) -> Result<Tables> {
    if source.is_pasted {
        return Ok(vec![Box::new(pasted::Pasted::open(&whole(input)?))]);
    }
    let head = input.head(HEAD_BYTES)?;
    match head[..] {
        [b'%', b'P', b'D', b'F', ..] => Err(failure("unreadable.pdf")),
        [0x1F, 0x8B, ..] => Err(failure("unreadable.compressed")),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => open_zip(Package::open(input)?, input),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => xls::open_compound(&whole(input)?, source),
        _ if xls::starts_with_bof(&head) => xls::open_stream(&whole(input)?, source),
        _ if is_picture(&head) => Err(failure("unreadable.picture")),
        _ if html::is_web_archive(&head) => html::open_archive(&whole(input)?, source),
        _ => open_text(input, &head, source),
    }
}

/// PNG, JPEG, GIF, TIFF, BMP, WebP, and a phone's HEIC or AVIF.
fn is_picture(head: &[u8]) -> bool {
    let has_at = |at: usize, mark: &[u8]| head.get(at..).is_some_and(|rest| rest.starts_with(mark));
    let starts: [&[u8]; 6] = [b"\x89PNG", b"\xFF\xD8\xFF", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"];
    starts.iter().any(|start| has_at(0, start))
        || has_at(0, b"BM") && has_at(6, &[0; 4])
        || has_at(0, b"RIFF") && has_at(8, b"WEBP")
        || [b"ftyphei", b"ftypmif", b"ftypavi"].iter().any(|mark| has_at(4, *mark))
}

fn open_zip(package: Package, input: &Input) -> Result<Tables> {
    if package.has("content.xml") || package.has("encrypted-package") {
        ods::open(&package)
    } else if package.has("xl/workbook.bin") {
        xlsb::open(&package, input)
    } else if package.has("Index/Document.iwa") || package.has("Index.zip") {
        Err(failure("unreadable.numbers"))
    } else {
        xlsx::open(package)
    }
}

fn open_text(input: &Input, head: &[u8], source: &Source) -> Result<Tables> {
    let decoding = Decoding::of(input.buffered(), head, source)?;
    let start = decoding.charset.decode(head);
    match xml::root_name(&start).as_deref() {
        Some("Workbook") if start.contains("spreadsheet") => {
            return spreadsheet_ml::open(&decoding.charset.decode(&whole(input)?), decoding);
        }
        Some("document") => return ods::open_flat(&decoding.charset.decode(&whole(input)?)),
        _ => {}
    }
    if let Some(page) = web_page(input, &start, &decoding)? {
        return html::open(&page, decoding);
    }
    if source.sheet.is_some() {
        return Err(failure("unreadable.not-a-workbook"));
    }
    Ok(vec![Box::new(text::Text::open(input, decoding, &start, source)?)])
}

/// The whole text, if it is a web page with a table, however far down that starts.
fn web_page(input: &Input, start: &str, decoding: &Decoding) -> Result<Option<String>> {
    let size = package::require_size(input.size(), MOST_MB_OF_A_PAGE);
    if !html::may_open_page(start) || size.is_err() && !html::has_table(start) {
        return Ok(None);
    }
    size?;
    Ok(Some(decoding.charset.decode(&input.head(u64::MAX)?)).filter(|page| html::has_table(page)))
}

/// For the formats that cannot be streamed.
fn whole(input: &Input) -> Result<Vec<u8>> {
    package::require_size(input.size(), package::MOST_MB)?;
    Ok(input.head(u64::MAX)?)
}

/// Names cells whose formulas have no saved result.
fn uncalculated(addresses: &[String]) -> Option<Message> {
    (!addresses.is_empty()).then(|| Message::new("warning.uncalculated").with_list("cells", addresses))
}
