//! A number that is the same for two rows only if they have the same main title and volume. Every row of one list is
//! tried against every row of another by it, so it is strict where `alike` is lenient.

use super::letters::Script;
use super::words::{Mark, Word, Words, closes_volume, is_article, named_volume, opens_volume};

const ROMAN: [(&str, &str); 10] = [
    ("i", "1"),
    ("ii", "2"),
    ("iii", "3"),
    ("iv", "4"),
    ("v", "5"),
    ("vi", "6"),
    ("vii", "7"),
    ("viii", "8"),
    ("ix", "9"),
    ("x", "10"),
];
/// Outside a main title, a longer number is a year.
const MOST_VOLUME_DIGITS: usize = 3;

/// A 64-bit FNV-1a hash. Two different titles of a million against a million share one in one case in ten million.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Key(pub u64);

impl Key {
    /// That of no text.
    pub const NONE: Key = Key(0xCBF2_9CE4_8422_2325);

    pub fn with(self, text: &str) -> Key {
        Key(text.bytes().fold(self.0, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3)))
    }
}

/// The key of a title so far. A volume that is given twice, as in the title and in its own column, counts once.
pub struct TitleKey {
    pub key: Key,
    last_volume: Key,
}

impl TitleKey {
    pub fn of(title: &Words) -> TitleKey {
        let mut own = TitleKey { key: Key::NONE, last_volume: Key::NONE };
        let has_outside = title.all.iter().any(|word| !word.is_in_brackets);
        let mut is_main = true;
        for (at, word) in title.all.iter().enumerate() {
            is_main &= word.after < Mark::Subtitle || own.key == Key::NONE;
            if is_main && !(word.is_in_brackets && has_outside) {
                own.add_main(title, at);
            } else if let Some(volume) = volume_at(title, at).filter(|_| stands_as_volume(title, at)) {
                own.add_volume(volume);
            }
        }
        own
    }

    /// Adds what a column of volumes says.
    pub fn add_column(&mut self, volume: &Words) {
        for (at, word) in volume.all.iter().enumerate() {
            let text = volume.text(word);
            let roman = in_digits(text).filter(|_| at + 1 == volume.all.len());
            match volume_at(volume, at).or(roman) {
                Some(number) => self.add_volume(number),
                None if opens_volume(text) || closes_volume(text) => {}
                None => self.key = self.key.with(text),
            }
        }
    }

    fn add_main(&mut self, title: &Words, at: usize) {
        let text = title.text(&title.all[at]);
        match volume_at(title, at) {
            Some(volume) => self.add_volume(volume),
            None if is_article(text) || is_beside_volume(title, at) => {}
            None => self.key = self.key.with(text),
        }
    }

    fn add_volume(&mut self, volume: &str) {
        if std::mem::replace(&mut self.last_volume, Key::NONE.with(volume)) != self.last_volume {
            self.key = self.key.with(volume).with(".");
        }
    }
}

/// The word as a volume, if it can be one.
fn volume_at(title: &Words, at: usize) -> Option<&str> {
    let (word, is_last) = (&title.all[at], title.all.get(at + 1).is_none_or(|next| next.after > Mark::Space));
    let text = title.text(word);
    match word.script {
        Script::Digits => Some(&text[text.bytes().take(text.len() - 1).take_while(|&c| c == b'0').count()..]),
        Script::Latin if text.len() <= 4 && at > 0 && opens_volume(title.text(&title.all[at - 1])) => in_digits(text),
        Script::Hangul | Script::Han if is_last => named_volume(text),
        _ => None,
    }
}

fn in_digits(word: &str) -> Option<&'static str> {
    ROMAN.iter().find(|(roman, _)| *roman == word).map(|&(_, digits)| digits)
}

/// Whether it is the `vol` or `권` of a volume.
fn is_beside_volume(title: &Words, at: usize) -> bool {
    let text = title.text(&title.all[at]);
    opens_volume(text) && at + 1 < title.all.len() && volume_at(title, at + 1).is_some()
        || closes_volume(text) && at > 0 && title.all[at - 1].script == Script::Digits
}

/// In a subtitle, a volume is named as one, or is set off at the end. In brackets it is all that they hold, since
/// `(Discworld, book 4)` is a place in a series.
fn stands_as_volume(title: &Words, at: usize) -> bool {
    let word = &title.all[at];
    let first = at - usize::from(at > 0 && is_beside_volume(title, at - 1));
    let last = at + usize::from(at + 1 < title.all.len() && is_beside_volume(title, at + 1));
    let is_set_off = |by: Mark| title.all[first].after >= by && title.all.get(last + 1).is_none_or(opens_part);
    match word.is_in_brackets {
        _ if word.script == Script::Digits && title.text(word).len() > MOST_VOLUME_DIGITS => false,
        true => is_set_off(Mark::Bracket),
        false => first < last || is_set_off(Mark::Space),
    }
}

fn opens_part(word: &Word) -> bool {
    word.after >= Mark::Bracket || word.after == Mark::Comma && !word.is_in_brackets
}
