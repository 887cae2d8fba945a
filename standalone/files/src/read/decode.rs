//! Turns bytes in some encoding into UTF-8, whole or as a stream.

use super::code_pages::{self, MacCodePage};
use crate::io::PIECE;
use encoding_rs::{Decoder, EUC_KR, Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::io::{self, BufRead, Read};

/// Names that people use, and that browsers do not know.
const ALIASES: &[(&str, &str)] = &[
    ("ms949", "euc-kr"),
    ("uhc", "euc-kr"),
    ("euckr", "euc-kr"),
    ("shiftjis", "shift_jis"),
    ("eucjp", "euc-jp"),
    ("koi8r", "koi8-r"),
    ("koi8u", "koi8-u"),
    ("macroman", "macintosh"),
    ("maccyrillic", "x-mac-cyrillic"),
    ("utf16le", "utf-16le"),
    ("utf16be", "utf-16be"),
    ("ucs2", "utf-16le"),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Charset {
    Standard(&'static Encoding),
    Utf32 {
        is_big_endian: bool,
    },
    /// One of DOS's code pages.
    Dos(u16),
    Mac(&'static MacCodePage),
}

impl Charset {
    /// `head` shows the byte order, where the name leaves that open.
    pub fn named(name: &str, head: &[u8]) -> Option<Charset> {
        let bare: String = name.to_ascii_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
        let page = bare.trim_start_matches(char::is_alphabetic);
        let is_page = ["cp", "ibm", "win", "windows", ""].contains(&&bare[..bare.len() - page.len()]);
        let alias = ALIASES.iter().find(|(alias, _)| *alias == bare).map(|&(_, label)| label);
        let labels = [alias, Some(name), Some(&bare)];
        match bare.as_str() {
            "utf16" => Some(Charset::utf16(head)),
            "utf32" => Some(Charset::Utf32 { is_big_endian: head.starts_with(&[0, 0]) }),
            "utf32le" | "utf32be" => Some(Charset::Utf32 { is_big_endian: bare.ends_with("be") }),
            _ => {
                let standard =
                    labels.iter().flatten().find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
                let numbered = page.parse().ok().filter(|_| is_page).and_then(code_pages::charset);
                standard.map(Charset::Standard).or(numbered)
            }
        }
    }

    /// What the user is told that it is called. `named` takes the name back.
    pub fn name(self) -> String {
        match self {
            Charset::Standard(encoding) if encoding == EUC_KR => "cp949".into(),
            Charset::Standard(encoding) => encoding.name().to_ascii_lowercase(),
            Charset::Utf32 { .. } => "utf-32".into(),
            Charset::Dos(number) | Charset::Mac(&MacCodePage { number, .. }) => format!("cp{number}"),
        }
    }

    /// Without a mark, the zeros of ASCII's high bytes show the order.
    pub fn utf16(head: &[u8]) -> Charset {
        let zeros = |first| head.iter().take(4096).skip(first).step_by(2).filter(|&&byte| byte == 0).count();
        let by_zeros = if zeros(0) > zeros(1) { UTF_16BE } else { UTF_16LE };
        Charset::Standard(Encoding::for_bom(head).map_or(by_zeros, |(encoding, _)| encoding))
    }

    pub fn is_unicode(self) -> bool {
        matches!(self, Charset::Utf32 { .. }) || [UTF_8, UTF_16BE, UTF_16LE].map(Charset::Standard).contains(&self)
    }

    /// A byte that does not decode becomes U+FFFD.
    pub fn decode(self, bytes: &[u8]) -> String {
        match self {
            Charset::Standard(encoding) => encoding.decode_with_bom_removal(bytes).0.into_owned(),
            Charset::Dos(page) => oem_cp::code_table::DECODING_TABLE_CP_MAP[&page].decode_string_lossy(bytes),
            Charset::Mac(page) => page.decode(bytes),
            Charset::Utf32 { is_big_endian } => {
                let read = if is_big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                let characters =
                    bytes.as_chunks().0.iter().map(|&unit| char::from_u32(read(unit)).unwrap_or('\u{fffd}'));
                characters.filter(|&c| c != '\u{feff}').collect()
            }
        }
    }
}

/// A stream of UTF-8. It can keep what has been consumed, so that a parser's input can be written out unchanged.
pub struct Decoded<R> {
    source: R,
    charset: Charset,
    decoder: Option<Decoder>,
    bytes: Vec<u8>,
    text: String,
    consumed: usize,
    /// Where the text starts that is being kept.
    kept: Option<usize>,
    is_at_end: bool,
}

impl<R: Read> Decoded<R> {
    pub fn new(source: R, charset: Charset) -> Decoded<R> {
        let decoder = if let Charset::Standard(encoding) = charset {
            Some(encoding.new_decoder_with_bom_removal())
        } else {
            None
        };
        Decoded {
            source,
            charset,
            decoder,
            bytes: Vec::new(),
            text: String::new(),
            consumed: 0,
            kept: None,
            is_at_end: false,
        }
    }

    /// What has been decoded and not yet consumed.
    pub fn rest(&self) -> &str {
        &self.text[self.consumed..]
    }

    /// Keeps what is consumed from now on.
    pub fn keep(&mut self) {
        self.kept = Some(self.consumed);
    }

    pub fn kept(&self) -> &[u8] {
        &self.text.as_bytes()[self.kept.unwrap_or(self.consumed)..self.consumed]
    }

    /// Decodes some more, and returns false at the end. A long unconsumed rest is doubled, which keeps the work linear.
    pub fn read_more(&mut self) -> io::Result<bool> {
        if self.is_at_end {
            return Ok(false);
        }
        let done = self.kept.unwrap_or(self.consumed);
        self.text.drain(..done);
        self.consumed -= done;
        self.kept = self.kept.map(|_| 0);
        self.bytes.clear();
        let wanted = PIECE.max(self.rest().len().next_multiple_of(4));
        self.is_at_end = (&mut self.source).take(wanted as u64).read_to_end(&mut self.bytes)? < wanted;
        match &mut self.decoder {
            Some(decoder) => {
                self.text.reserve(decoder.max_utf8_buffer_length(self.bytes.len()).unwrap_or(0));
                _ = decoder.decode_to_string(&self.bytes, &mut self.text, self.is_at_end);
            }
            None => self.text += &self.charset.decode(&self.bytes),
        }
        Ok(true)
    }
}

impl<R: Read> BufRead for Decoded<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.consumed == self.text.len() && self.read_more()? {}
        Ok(&self.text.as_bytes()[self.consumed..])
    }

    fn consume(&mut self, count: usize) {
        self.consumed += count;
    }
}

impl<R: Read> Read for Decoded<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(out)?;
        self.consume(count);
        Ok(count)
    }
}
