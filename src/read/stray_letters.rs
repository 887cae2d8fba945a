//! Tells a number of the right length with a letter in a digit's place, as in `091378017C`, from other mixtures.

use super::labels::{label_end, word_at};
use super::text::{byte_at, is_letter, skip_while};
use super::vocabulary::Word;

/// More letters than this make a code of some other kind, unless they look like digits.
const MOST_OTHER_LETTERS: usize = 2;

/// The ten or thirteen characters of such a number, if one opens `text` or follows its label.
pub fn number_in(text: &[u8]) -> Option<Vec<u8>> {
    let start = after_label(text);
    let word_end = skip_while(text, start, |c| c.is_ascii_alphanumeric() || c == b'-');
    let is_only_number = text[start..].iter().filter(|&&c| is_letter(c)).count() == 1;
    let ends = [Some(word_end), is_only_number.then_some(text.len())];
    ends.into_iter().flatten().find_map(|end| {
        let characters: Vec<u8> = text[start..end].iter().copied().filter(|c| !matches!(c, b' ' | b'-')).collect();
        is_mistyped_isbn(&characters).then_some(characters)
    })
}

fn after_label(text: &[u8]) -> usize {
    let after_marks = |from| skip_while(text, from, |c| !is_letter(c) && !c.is_ascii_digit());
    let start = after_marks(0);
    match is_letter(byte_at(text, start)).then(|| word_at(text, start)) {
        Some((Word::Label(_), end)) => after_marks(label_end(text, end, &mut Vec::new())),
        _ => start,
    }
}

fn is_mistyped_isbn(characters: &[u8]) -> bool {
    let looks_like_digit = |c: &u8| c.is_ascii_digit() || matches!(c, b'o' | b'i' | b'l');
    let stem = characters.strip_suffix(b"x").unwrap_or(characters);
    let letters = stem.iter().filter(|c| c.is_ascii_lowercase()).count();
    let opens_as_isbn = match characters.len() {
        // Shelf marks and accession numbers start with a letter.
        10 => looks_like_digit(&characters[0]),
        13 => {
            characters.iter().zip(b"97").all(|(c, digit)| c == digit || c.is_ascii_lowercase())
                && stem[..3].iter().any(u8::is_ascii_digit)
        }
        _ => false,
    };
    opens_as_isbn
        && stem.iter().all(u8::is_ascii_alphanumeric)
        && (1..=stem.len() / 2).contains(&letters)
        && stem.iter().filter(|c| !looks_like_digit(c)).count() <= MOST_OTHER_LETTERS
}
