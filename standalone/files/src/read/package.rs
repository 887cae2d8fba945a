//! A zipped workbook, measured before anything in it is unpacked.

use super::decode::{Charset, Decoded};
use super::xml::{self, Node};
use crate::io::Input;
use crate::message::{Message, Result, damaged, failure};
use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read};
use zip::ZipArchive;

pub const MOST_MB: u64 = 100;
const MOST_MB_WITH_PICTURES: u64 = 1000;

pub fn require_size(bytes: u64, most_mb: u64) -> Result<()> {
    if bytes > most_mb * 1_000_000 {
        Err(Message::new("unreadable.too-large").with("megabytes", most_mb).into())
    } else {
        Ok(())
    }
}

pub struct Package {
    zip: ZipArchive<Shared>,
    /// Each part's place, by its name in lower case.
    parts: HashMap<String, usize>,
}

/// A buffered input that can be cloned, so that several parts can be open at once.
pub struct Shared(BufReader<Input>);

impl Clone for Shared {
    fn clone(&self) -> Shared {
        Shared(BufReader::new(self.0.get_ref().clone()))
    }
}

impl Read for Shared {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.0.read(bytes)
    }
}

impl io::Seek for Shared {
    fn seek(&mut self, to: io::SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

/// A link from one part to another.
pub struct Link {
    pub id: String,
    /// The last word of its type, such as `worksheet`.
    pub kind: String,
    pub part: String,
}

impl Package {
    pub fn open(input: &Input) -> Result<Package> {
        let mut zip = ZipArchive::new(Shared(BufReader::new(input.clone())))?;
        let (mut parts, mut size, mut with_pictures) = (HashMap::new(), 0_u64, 0_u64);
        for index in 0..zip.len() {
            let part = zip.by_index_raw(index)?;
            if part.encrypted() {
                return Err(failure("unreadable.password"));
            }
            let name = key_of(&part.name()?);
            with_pictures = with_pictures.saturating_add(part.size());
            if !name.split('/').any(|folder| folder == "media" || folder == "pictures") {
                size = size.saturating_add(part.size());
            }
            parts.insert(name, index);
        }
        require_size(size, MOST_MB)?;
        require_size(with_pictures, MOST_MB_WITH_PICTURES)?;
        Ok(Package { zip, parts })
    }

    pub fn has(&self, name: &str) -> bool {
        self.index_of(name).is_some()
    }

    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.parts.get(&key_of(name)).copied()
    }

    /// For copying parts as they are.
    pub fn archive(&self) -> ZipArchive<Shared> {
        self.zip.clone()
    }

    /// Lends a part's text. One that is longer than it claims is cut there, and so is found damaged.
    pub fn with_text<T>(&self, name: &str, read: impl FnOnce(Decoded<&mut dyn Read>) -> Result<T>) -> Result<T> {
        let mut zip = self.archive();
        let part = zip.by_index(self.index_of(name).ok_or_else(damaged)?)?;
        let size = part.size();
        let mut bytes = BufReader::new(part.take(size + 1));
        let head = bytes.fill_buf()?;
        let is_utf16 = head.iter().take(4).any(|&byte| byte == 0);
        let charset = if is_utf16 { Charset::utf16(head) } else { Charset::Standard(encoding_rs::UTF_8) };
        read(Decoded::new(&mut bytes, charset))
    }

    /// A part that is missing has no nodes.
    pub fn walk(&self, name: &str, visit: impl FnMut(Node) -> Result<()>) -> Result<()> {
        if self.has(name) { self.with_text(name, |text| xml::walk(text, visit)) } else { Ok(()) }
    }

    pub fn text(&self, name: &str) -> Result<String> {
        self.with_text(name, |text| Ok(io::read_to_string(text)?))
    }

    /// A part that is missing has none.
    pub fn bytes(&self, name: &str) -> Result<Vec<u8>> {
        let (mut zip, mut bytes) = (self.archive(), Vec::new());
        if let Some(index) = self.index_of(name) {
            let part = zip.by_index(index)?;
            let size = part.size();
            if part.take(size + 1).read_to_end(&mut bytes)? as u64 != size {
                return Err(damaged());
            }
        }
        Ok(bytes)
    }

    /// Unpacks the XML parts that nothing else will, so that damage is not copied unseen.
    pub fn verify_all_but(&self, read_later: &[&str]) -> Result<()> {
        let is_due = |name: &&String| name.ends_with(".xml") && !read_later.iter().any(|other| key_of(other) == **name);
        self.parts.keys().filter(is_due).try_for_each(|name| self.bytes(name).map(drop))
    }

    /// Those of a part, or with "" those of the package.
    pub fn links(&self, from: &str) -> Result<Vec<Link>> {
        let (folder, name) = from.split_at(from.rfind('/').map_or(0, |slash| slash + 1));
        let mut links = Vec::new();
        self.walk(&format!("{folder}_rels/{name}.rels"), |node| {
            if let Node::Open("Relationship", tag) = node {
                let [id, kind, target] =
                    ["Id", "Type", "Target"].map(|name| xml::attribute(tag, name).unwrap_or_default());
                links.push(Link {
                    id: id.into(),
                    kind: kind.rsplit('/').next().unwrap_or_default().into(),
                    part: resolved(folder, &target),
                });
            }
            Ok(())
        })?;
        Ok(links)
    }
}

fn key_of(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_lowercase()
}

fn resolved(folder: &str, target: &str) -> String {
    let mut path = Vec::new();
    for step in (if target.starts_with('/') { "" } else { folder }).split('/').chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => _ = path.pop(),
            _ => path.push(step),
        }
    }
    path.join("/")
}
