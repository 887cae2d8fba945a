//! Small steps over quick-xml, which all the XML formats share. Names are compared without their prefixes.

use crate::message::{Result, damaged};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::borrow::Cow;
use std::io::BufRead;

pub enum Node<'a> {
    /// An empty element opens and closes.
    Open(&'a str, &'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

/// Shows the nodes of one event.
pub fn show(event: &Event, visit: &mut impl FnMut(Node) -> Result<()>) -> Result<()> {
    match event {
        Event::Start(tag) => visit(Node::Open(tag.local_name().into_inner(), tag)),
        Event::Empty(tag) => {
            visit(Node::Open(tag.local_name().into_inner(), tag))?;
            visit(Node::Close(tag.local_name().into_inner()))
        }
        Event::End(tag) => visit(Node::Close(tag.local_name().into_inner())),
        Event::Text(text) => visit(Node::Text(&text.xml10_content())),
        Event::CData(text) => visit(Node::Text(&text.xml10_content())),
        Event::GeneralRef(name) => visit(Node::Text(&unescaped(&format!("&{};", &**name)))),
        _ => Ok(()),
    }
}

/// A document that is cut short is damaged.
pub fn walk(source: impl BufRead, mut visit: impl FnMut(Node) -> Result<()>) -> Result<()> {
    let (mut reader, mut buffer, mut depth) = (Reader::from_reader(source), Vec::new(), 0_usize);
    reader.config_mut().allow_dangling_amp = true;
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer)?;
        match event {
            Event::Eof => return if depth == 0 { Ok(()) } else { Err(damaged()) },
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            _ => {}
        }
        show(&event, &mut visit)?;
    }
}

pub fn attribute<'a>(tag: &'a BytesStart, name: &str) -> Option<Cow<'a, str>> {
    let found = tag
        .attributes()
        .with_checks(false)
        .flatten()
        .find(|attribute| attribute.key.local_name().into_inner() == name)?;
    Some(if found.value.contains('&') { unescaped(&found.value).into_owned().into() } else { found.value })
}

pub fn number<T: std::str::FromStr>(tag: &BytesStart, name: &str) -> Option<T> {
    attribute(tag, name)?.trim().parse().ok()
}

pub fn is_set(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| value == "1" || value == "true")
}

/// An entity that XML does not know stays as it is.
fn unescaped(text: &str) -> Cow<'_, str> {
    quick_xml::escape::unescape(text).unwrap_or(text.into())
}

/// The name of the first element, if `start` opens an XML document.
pub fn root_name(start: &str) -> Option<String> {
    let mut reader = Reader::from_str(Some(start.trim_start()).filter(|start| start.starts_with('<'))?);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) => return Some(tag.local_name().into_inner().into()),
            Event::Eof => return None,
            _ => {}
        }
    }
}
