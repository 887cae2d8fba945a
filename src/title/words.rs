//! Cuts a title or a list of authors into words, each with the mark that stands before it.

use super::letters::{Script, simplify};

/// Longer texts are known by their starts.
pub const LONGEST: usize = 500;

/// The later kinds part words more strongly.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    /// Only a change of script, or a hyphen.
    None,
    Space,
    Stop,
    Comma,
    /// One that opens or closes, or `&`.
    Bracket,
    /// `:`, `/`, `;` or a dash between spaces.
    Subtitle,
    /// `=`, which opens the title in another language.
    Parallel,
}

#[derive(Clone, Copy)]
pub struct Word {
    start: u32,
    end: u32,
    pub script: Script,
    pub after: Mark,
    pub is_in_brackets: bool,
}

/// Keep one for a whole list: it reuses its memory.
#[derive(Default)]
pub struct Words {
    letters: String,
    pub all: Vec<Word>,
}

impl Words {
    pub fn read(&mut self, text: &[u16]) {
        simplify(&text[..text.len().min(LONGEST)], &mut self.letters);
        self.all.clear();
        let (mut after, mut depth) = (Mark::None, 0_usize);
        for (at, c) in self.letters.char_indices() {
            let (start, end) = (at as u32, (at + c.len_utf8()) as u32);
            match (Script::of(c), self.all.last_mut()) {
                (Some(script), Some(last)) if last.end == start && last.script == script => last.end = end,
                (Some(script), _) => {
                    self.all.push(Word { start, end, script, after, is_in_brackets: depth > 0 });
                    after = Mark::None;
                }
                (None, _) => {
                    after = after.max(mark_at(self.letters.as_bytes(), at, depth));
                    depth = (depth + usize::from(matches!(c, '(' | '['))).saturating_sub(matches!(c, ')' | ']').into());
                }
            }
        }
    }

    pub fn text(&self, word: &Word) -> &str {
        &self.letters[word.start as usize..word.end as usize]
    }
}

fn mark_at(text: &[u8], at: usize, depth: usize) -> Mark {
    match text[at..] {
        [b'(' | b'[' | b')' | b']', ..] => Mark::Bracket,
        [b':' | b'/' | b';' | b'=' | b'|', ..] if depth > 0 => Mark::Comma,
        [b'=', ..] => Mark::Parallel,
        [b':' | b'/' | b';' | b'|', ..] | [b' ', b'-', b' ', ..] if depth == 0 => Mark::Subtitle,
        [b'&', ..] => Mark::Bracket,
        [b',', ..] => Mark::Comma,
        [b'.', ..] => Mark::Stop,
        [b'-', ..] => Mark::None,
        _ => Mark::Space,
    }
}

/// `and` is among them, since `&` is only a mark.
pub fn is_article(word: &str) -> bool {
    matches!(word, "the" | "a" | "an" | "and")
        || matches!(word, "le" | "la" | "les" | "l" | "un" | "une" | "el" | "los" | "las" | "il")
        || matches!(word, "der" | "die" | "das" | "ein" | "eine")
}

/// It stands before a volume's number.
pub fn opens_volume(word: &str) -> bool {
    matches!(word, "vol" | "volume" | "v" | "book" | "part" | "pt" | "no" | "bd" | "band" | "tome" | "제" | "第")
}

/// It stands after one.
pub fn closes_volume(word: &str) -> bool {
    matches!(word, "권" | "부" | "편" | "巻" | "卷")
}

/// The upper, middle or lower volume of an East Asian set.
pub fn named_volume(word: &str) -> Option<&'static str> {
    match word {
        "상" | "상권" | "上" | "上巻" => Some("상"),
        "중" | "중권" | "中" | "中巻" => Some("중"),
        "하" | "하권" | "下" | "下巻" => Some("하"),
        _ => None,
    }
}
