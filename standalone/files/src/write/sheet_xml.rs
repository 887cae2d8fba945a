//! Writes cells and edits tags in a sheet's XML, and copies a workbook's other parts.

use crate::message::{Message, Result};
use crate::table::letter_of;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::fmt::Write;
use zip::write::SimpleFileOptions;

/// Excel's limits.
const MOST_ROWS: usize = 1 << 20;
pub const MOST_COLUMNS: usize = 1 << 14;
const MOST_CHARACTERS: usize = 32_767;

/// The quickest level still makes XML a fifth of its size.
pub fn packing() -> SimpleFileOptions {
    SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Deflated).compression_level(Some(1))
}

pub enum Content<'a> {
    /// A cell that is there only for its style.
    Blank,
    Text(&'a str),
    Number(f64),
    Boolean(bool),
}

/// Writes the cells of a sheet.
pub struct CellWriter {
    /// That of its elements' names, with the colon.
    pub prefix: String,
    letters: Vec<String>,
}

impl CellWriter {
    pub fn new(width: usize) -> CellWriter {
        CellWriter { prefix: String::new(), letters: (0..width).map(letter_of).collect() }
    }

    /// Blank text needs no cell.
    pub fn push(&self, xml: &mut String, (row, column): (usize, usize), style: usize, content: Content) -> Result<()> {
        let is_too_long = match content {
            Content::Text("") => return Ok(()),
            Content::Text(text) => text.len() > MOST_CHARACTERS && text.encode_utf16().count() > MOST_CHARACTERS,
            _ => false,
        };
        let (p, letter, row) = (self.prefix.as_str(), &self.letters[column], row + 1);
        if is_too_long || row > MOST_ROWS || column >= MOST_COLUMNS {
            return Err(Message::new("refusal.would-not-fit").with("cell", format!("{letter}{row}")).into());
        }
        xml.extend(["<", p, "c r=\"", letter]);
        _ = if style > 0 { write!(xml, "{row}\" s=\"{style}") } else { write!(xml, "{row}") };
        match content {
            Content::Blank => *xml += "\">",
            Content::Number(number) => _ = write!(xml, "\"><{p}v>{number}</{p}v>"),
            Content::Boolean(value) => _ = write!(xml, "\" t=\"b\"><{p}v>{}</{p}v>", u8::from(value)),
            Content::Text(text) => {
                let space = if text.trim() == text && !text.contains('\n') { ">" } else { " xml:space=\"preserve\">" };
                xml.extend(["\" t=\"inlineStr\"><", p, "is><", p, "t", space]);
                push_escaped(xml, text);
                xml.extend(["</", p, "t></", p, "is>"]);
            }
        }
        xml.extend(["</", p, "c>"]);
        Ok(())
    }
}

/// What XML cannot hold is written `_x000B_`, and so is the start of text that looks like that.
pub fn push_escaped(xml: &mut String, text: &str) {
    let looks_escaped = |rest: &[u8]| matches!(rest, [b'_', b'x', a, b, c, d, b'_', ..] if [a, b, c, d].iter().all(|c| c.is_ascii_hexdigit()));
    for (at, c) in text.char_indices() {
        match c {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            '"' => xml.push_str("&quot;"),
            '\r' => xml.push_str("&#13;"),
            '\t' | '\n' => xml.push(c),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => _ = write!(xml, "_x{:04X}_", c as u32),
            '_' if looks_escaped(&text.as_bytes()[at..]) => xml.push_str("_x005F_"),
            _ => xml.push(c),
        }
    }
}

/// Copies some XML, but for the events that `edit` gives other text for. It is given each event and its text.
pub fn edited(xml: &str, mut edit: impl FnMut(&Event, &str) -> Option<String>) -> Result<String> {
    let (mut reader, mut copy, mut start) = (Reader::from_str(xml), String::with_capacity(xml.len()), 0);
    (reader.config_mut().allow_unmatched_ends, reader.config_mut().check_end_names) = (true, false);
    loop {
        let event = reader.read_event()?;
        let text = &xml[start..reader.buffer_position() as usize];
        start += text.len();
        match event {
            Event::Eof => return Ok(copy),
            // The text has been decoded, and is written as UTF-8.
            Event::Decl(_) if text.to_ascii_lowercase().contains("utf-16") => {
                copy += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
            }
            _ => copy += edit(&event, text).as_deref().unwrap_or(text),
        }
    }
}

/// Shows the name and the tag of each element in some XML, which may be a part of a document.
pub fn for_each_tag(xml: &str, mut visit: impl FnMut(&str, &BytesStart)) -> Result<()> {
    edited(xml, |event, _| opened(event).map(|(name, tag)| visit(name, tag)).and(None)).map(drop)
}

/// The tag of an event that opens an element, and that element's name without its prefix.
pub fn opened<'a>(event: &'a Event) -> Option<(&'a str, &'a BytesStart<'a>)> {
    match event {
        Event::Start(tag) | Event::Empty(tag) => Some((tag.local_name().into_inner(), tag)),
        _ => None,
    }
}

/// The event's tag with other values for some of its attributes. An empty value takes one out.
pub fn with_attributes(event: &Event, changes: &[(&str, &str)]) -> Option<String> {
    let (_, tag) = opened(event)?;
    let mut text = format!("<{}", tag.name().into_inner());
    for attribute in tag.attributes().with_checks(false).flatten() {
        let name = attribute.key.into_inner();
        match changes.iter().find(|change| change.0 == name).map(|change| change.1) {
            Some("") => {}
            value => _ = write!(text, " {name}=\"{}\"", value.unwrap_or(&attribute.value).replace('"', "&quot;")),
        }
    }
    Some(text + if matches!(event, Event::Empty(_)) { "/>" } else { ">" })
}

/// `x:` for `<x:row>`.
pub fn prefix_of(tag: &str) -> &str {
    let name = tag.trim_start_matches(['<', '/']).split([' ', '>', '/', '\t', '\r', '\n']).next().unwrap_or_default();
    &name[..name.find(':').map_or(0, |colon| colon + 1)]
}
