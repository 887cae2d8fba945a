//! Takes case and accents off a title's letters. Unicode's own tables would double the size of the pasted file.

use crate::read::characters::fold;

/// The plain letter for each of U+00C0 to U+017F, and of U+1E00 to U+1EF9.
const LATIN: &[u8] = b"\
    aaaaaaeceeeeiiiidnooooo-ouuuuytsaaaaaaeceeeeiiiidnooooo-ouuuuytyaaaaaaccccccccddddeeeeeeeeeegggg\
    gggghhhhiiiiiiiiiijjjjkkkllllllllllnnnnnnnnnooooooeerrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";
const MORE_LATIN: &[u8] = b"\
    aabbbbbbccddddddddddeeeeeeeeeeffgghhhhhhhhhhiiiikkkkkkllllllllmmmmmmnnnnnnnnoooooooopppprrrrrrrr\
    ssssssssssttttttttuuuuuuuuuuvvvvwwwwwwwwwwxxxxyyzzzzzzhtwy----s-aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeee\
    eeeeeeeeiiiioooooooooooooooooooooooouuuuuuuuuuuuuuyyyyyyyy";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Script {
    Digits,
    Latin,
    Hangul,
    /// Chinese characters, with or without kana or Hangul.
    Han,
    /// By its block of Unicode.
    Other(u32),
}

/// That of its most telling letter: a Korean title may have an English word in it.
pub fn script_of(word: &[char]) -> Script {
    let has = |from: char, to: char| word.iter().any(|c| (from..=to).contains(c));
    match word.iter().find(|c| !c.is_ascii()) {
        _ if has('\u{3040}', '\u{9FFF}') || has('\u{F900}', '\u{FAFF}') => Script::Han,
        _ if has('가', '힣') => Script::Hangul,
        Some(&letter) if letter > '\u{36F}' => Script::Other(letter as u32 >> 8),
        _ if word.iter().all(char::is_ascii_digit) => Script::Digits,
        _ => Script::Latin,
    }
}

/// Lower-case letters without accents, and ASCII for all else. An apostrophe inside a word is left out.
pub fn simplified(text: &[u16]) -> Vec<char> {
    let mut folded = Vec::new();
    fold(text, &mut folded);
    let mut letters: Vec<char> = Vec::new();
    for c in str::from_utf8(&folded).unwrap_or_default().chars() {
        let is_elided_article = c == '\'' && matches!(letters[..], ['l' | 'd'] | [.., ' ', 'l' | 'd']);
        match letters.last_mut().and_then(|last| Some((syllable(*last, c)?, last))) {
            Some((joined, last)) => *last = joined,
            None if is_elided_article => letters.push(' '),
            None => letters.extend(plain(c)),
        }
    }
    letters
}

fn plain(c: char) -> Option<char> {
    let code = c as u32;
    match code {
        0x27 | 0x2B0..=0x36F => None,
        0xC0..=0x17F => Some(LATIN[code as usize - 0xC0].into()),
        0x1E00..=0x1EF9 => Some(MORE_LATIN[code as usize - 0x1E00].into()),
        0x1A0 | 0x1A1 => Some('o'),
        0x1AF | 0x1B0 => Some('u'),
        0x218 | 0x219 => Some('s'),
        0x21A | 0x21B => Some('t'),
        // Greek and Cyrillic capitals.
        0x391..=0x3A9 | 0x410..=0x42F => char::from_u32(code + 0x20),
        0x400..=0x40F => char::from_u32(code + 0x50),
        _ => Some(c),
    }
}

/// A Mac may store a Korean syllable as its two or three letters.
fn syllable(start: char, next: char) -> Option<char> {
    const FINALS: u32 = 28;
    let (start, next) = (start as u32, next as u32);
    char::from_u32(match (start, next) {
        (0x1100..=0x1112, 0x1161..=0x1175) => 0xAC00 + ((start - 0x1100) * 21 + next - 0x1161) * FINALS,
        (0xAC00..=0xD7A3, 0x11A8..=0x11C2) if (start - 0xAC00).is_multiple_of(FINALS) => start + next - 0x11A7,
        _ => return None,
    })
}
