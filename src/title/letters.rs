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
    /// Syllables, or loose letters.
    Hangul,
    /// Chinese characters and kana.
    Han,
    /// By its block of Unicode.
    Other(u16),
}

impl Script {
    /// That of a simplified character, unless it is a mark.
    pub fn of(c: char) -> Option<Script> {
        Some(match c {
            'a'..='z' => Script::Latin,
            '0'..='9' => Script::Digits,
            '\0'..='\x7F' => return None,
            '가'..='힣' | '\u{1100}'..='\u{11FF}' | 'ㄱ'..='ㆎ' => Script::Hangul,
            '\u{3040}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'.. => Script::Han,
            ..'\u{370}' => Script::Latin,
            _ => Script::Other((c as u32 >> 8) as u16),
        })
    }

    /// Whether one character says as much as two or three letters, and spaces say little.
    pub fn is_dense(self) -> bool {
        matches!(self, Script::Hangul | Script::Han)
    }
}

/// Replaces `letters` with lower-case letters without accents, and ASCII for all else. An apostrophe inside a word is
/// left out.
pub fn simplify(text: &[u16], letters: &mut String) {
    letters.clear();
    for c in char::decode_utf16(text.iter().copied()).flatten() {
        match c {
            '\'' | '’' if matches!(letters.as_bytes(), [b'l' | b'd'] | [.., b' ', b'l' | b'd']) => letters.push(' '),
            '\'' | '’' => {}
            '\0'..='\x7F' => letters.push(c.to_ascii_lowercase()),
            '가'..='힣' | 'ー' => letters.push(c),
            _ => push_rare(c, letters),
        }
    }
}

#[inline(never)]
fn push_rare(c: char, letters: &mut String) {
    if let Some(joined) = letters.chars().next_back().and_then(|last| syllable(last, c)) {
        letters.pop();
        return letters.push(joined);
    }
    match c {
        // These quote a title, and do not enclose a note.
        '〈'..='』' => letters.push(' '),
        'Ⅰ'..='Ⅻ' => push_number(c as u32 - 'Ⅰ' as u32 + 1, letters),
        '①'..='⑳' => push_number(c as u32 - '①' as u32 + 1, letters),
        'À'..='ԯ' | '一'..='鿿' => letters.extend(plain(c)),
        _ => {
            let mut folded = Vec::new();
            fold(c.encode_utf16(&mut [0; 2]), &mut folded);
            letters.extend(str::from_utf8(&folded).unwrap_or_default().chars().filter_map(plain));
        }
    }
}

fn push_number(number: u32, letters: &mut String) {
    letters.push(' ');
    letters.extend(char::from_digit(number / 10, 10).filter(|_| number >= 10));
    letters.extend(char::from_digit(number % 10, 10));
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
