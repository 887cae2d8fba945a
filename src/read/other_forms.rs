//! **Other forms.** GTIN-14, ISBN-A, an add-on run onto an ISBN-13, and ISBNs in web addresses, DOIs and
//! file names.

use super::text::{byte_at, skip_digits, skip_while};
use crate::Isbn;
use crate::isbn::has_book_prefix;
use std::ops::Range;

/// The thirteen digits that start 978 or 979, alone, after the zero of a GTIN-14, or before a five-digit add-on.
pub fn isbn13_within(digits: &[u8]) -> Option<&[u8]> {
    let thirteen = match digits.len() {
        13 => digits,
        14 if digits[0] == b'0' => &digits[1..],
        18 if Isbn::new(&digits[..13]).is_some() => &digits[..13],
        _ => return None,
    };
    has_book_prefix(thirteen).then_some(thirteen)
}

/// Whether the word at `word` shows that a web address is under way: `https://`, `www.` or `.com/`.
pub fn opens_address(text: &[u8], word: Range<usize>) -> bool {
    let after = &text[word.end..];
    let ends_domain = matches!(text[..word.start], [.., b'a'..=b'z' | b'0'..=b'9', b'.']) && word.len() > 1;
    after.starts_with(b"://") || after.starts_with(b"/") && ends_domain || text[word.start..].starts_with(b"www.")
}

/// The end of the `10.1007/` or `10.1007%2f` that opens a DOI at `start`. For an ISBN-A, only the `10.` is passed.
pub fn doi_prefix_end(text: &[u8], start: usize) -> Option<usize> {
    if !text[start..].starts_with(b"10.") {
        return None;
    }
    let end = skip_digits(text, start + 3);
    let slash = ["/", "%2f", "%252f"].iter().find(|slash| text[end..].starts_with(slash.as_bytes()));
    if let Some(slash) = slash.filter(|_| (4..=5).contains(&(end - start - 3))) {
        return Some(end + slash.len());
    }
    isbn_a_end(text, start + 3).map(|_| start + 3)
}

/// The end of the `978.0306/406157` at `start`: an ISBN-A, after its `10.`.
pub fn isbn_a_end(text: &[u8], start: usize) -> Option<usize> {
    if !matches!(text[start..], [b'9', b'7', b'8' | b'9', b'.', ..]) || !text[..start].ends_with(b"10.") {
        return None;
    }
    let slash = skip_digits(text, start + 4);
    let end = skip_digits(text, slash + 1);
    (byte_at(text, slash) == b'/' && end > slash + 1).then_some(end)
}

/// Whether `text` starts with an escape such as `%20`, whose digits belong to no number.
pub fn is_escape(text: &[u8]) -> bool {
    matches!(text, [b'%', a, b, ..] if a.is_ascii_hexdigit() && b.is_ascii_hexdigit())
}

/// Whether the digits at `range` in an address are a part of their own, not the inside of a code like `af38…21bc`.
pub fn is_whole_part(text: &[u8], range: &Range<usize>) -> bool {
    let before = &text[..range.start];
    let after_escape = is_escape(&before[before.len().saturating_sub(3)..]);
    (after_escape || !before.last().is_some_and(u8::is_ascii_lowercase))
        && !byte_at(text, range.end).is_ascii_lowercase()
}

/// Whether the digits at `start` in a link's query are given as a time or a version, as in `?t=1620000008`.
pub fn is_stamp(text: &[u8], start: usize) -> bool {
    const NAMES: &[&str] = &["t", "ts", "time", "timestamp", "v", "ver", "version", "_"];
    let Some(before) = text[..start].strip_suffix(b"=") else { return false };
    NAMES.iter().any(|name| matches!(before.strip_suffix(name.as_bytes()), Some([.., b'?' | b'&' | b';'])))
}

/// Whether the digits at `start` open a file's name, as in `covers/0440539811.01.LZZZZZZZ.jpg`.
pub fn opens_file_name(text: &[u8], start: usize) -> bool {
    const LONGEST_NAME: usize = 100;
    const EXTENSIONS: &[&str] = &[
        "jpg", "jpeg", "png", "gif", "webp", "tif", "tiff", "bmp", "jp2", "svg", "pdf", "epub", "mobi", "azw", "azw3",
        "djvu", "xml", "txt", "htm", "html", "zip", "mp3", "m4b", "mrc", "json", "doc", "docx", "indd", "eps", "psd",
    ];
    if !matches!(text[..start], [] | [.., b'/' | b'\\' | b'"' | b'\'']) {
        return false;
    }
    let near = &text[..text.len().min(start + LONGEST_NAME)];
    let name =
        &near[start..skip_while(near, start, |c| !matches!(c, b' ' | b'/' | b'\\' | b'"' | b'\'' | b',' | b';'))];
    let extension = name.iter().rposition(|&c| c == b'.').map(|dot| &name[dot + 1..]);
    extension.is_some_and(|extension| EXTENSIONS.iter().any(|known| known.as_bytes() == extension))
}
