//! Whether two titles can be those of one book. It finds what no check digit can: a valid ISBN of another book.
//!
//! They differ if each main title has a word of substance that the whole of the other title lacks. When in doubt they
//! pass, so two volumes of a series need not be told apart.
//!
//! ```
//! use isbn_sheets::may_be_same_title;
//!
//! assert!(may_be_same_title("hobbit", "The Hobbit, or There and Back Again"));
//! assert!(!may_be_same_title("Introduction to Algorithms", "Introduction to Psychology"));
//! ```

use super::letters::Script;
use super::words::{Mark, Word, Words, closes_volume, is_article, named_volume, opens_volume};

const NUMBER_WORDS: &str = "one two three four five six seven eight nine ten eleven twelve nineteen twenty hundred";

/// Titles that share no script pass.
pub fn may_be_same_title(one: &str, other: &str) -> bool {
    may_be_same(&one.encode_utf16().collect::<Vec<_>>(), &other.encode_utf16().collect::<Vec<_>>())
}

pub(crate) fn may_be_same(one: &[u16], other: &[u16]) -> bool {
    let mut titles = [Words::default(), Words::default()];
    titles[0].read(one);
    titles[1].read(other);
    let scripts = [scripts_of(&titles[0]), scripts_of(&titles[1])];
    if scripts.iter().any(Vec::is_empty) {
        // `1984` may also be written out.
        if titles.iter().any(|title| title.all.is_empty() || has_number_word(title)) {
            return true;
        }
    } else if scripts[0].iter().any(|script| scripts[1].contains(script)) {
        keep_scripts(&mut titles[0], &scripts[1]);
        keep_scripts(&mut titles[1], &scripts[0]);
    } else {
        return true;
    }
    is_found_in(&titles[0], &titles[1]) || is_found_in(&titles[1], &titles[0])
}

/// Those that make up a third of some part of it. A stray `EBS` does not make a Korean title an English one.
fn scripts_of(title: &Words) -> Vec<Script> {
    let has_outside = title.all.iter().any(|word| !word.is_in_brackets);
    let mut scripts = Vec::new();
    for part in parts_of(title) {
        let words =
            || part.iter().filter(|word| word.script != Script::Digits && !(word.is_in_brackets && has_outside));
        let weight = |word: &Word| title.text(word).len();
        for word in words() {
            let own: usize = words().filter(|other| other.script == word.script).map(weight).sum();
            if !scripts.contains(&word.script) && 3 * own >= words().map(weight).sum() {
                scripts.push(word.script);
            }
        }
    }
    scripts
}

/// A word that goes leaves its mark to the next.
fn keep_scripts(title: &mut Words, scripts: &[Script]) {
    let mut mark = Mark::None;
    title.all.retain_mut(|word| {
        word.after = word.after.max(mark);
        let is_kept = word.script == Script::Digits || scripts.contains(&word.script);
        mark = if is_kept { Mark::None } else { word.after };
        is_kept
    });
}

fn has_number_word(title: &Words) -> bool {
    title.all.iter().any(|word| NUMBER_WORDS.split(' ').any(|number| number == title.text(word)))
}

fn parts_of(title: &Words) -> impl Iterator<Item = &[Word]> {
    title.all.chunk_by(|_, next| next.after < Mark::Subtitle)
}

/// Besides the first part, a parallel title may be the main one, and so may what follows a series and its number.
fn is_found_in(title: &Words, other: &Words) -> bool {
    let has_outside = title.all.iter().any(|word| !word.is_in_brackets);
    let mut may_be_main = true;
    for part in parts_of(title) {
        let words: Vec<_> = part.iter().filter(|word| !(word.is_in_brackets && has_outside)).collect();
        let second = words.iter().position(|word| is_of_substance(title, word)).map_or(words.len(), |first| first + 1);
        let main = &words[..(second..words.len()).find(|&at| ends_main(title, &words[at..])).unwrap_or(words.len())];
        let has_substance = main.iter().any(|word| is_of_substance(title, word));
        let is_there =
            |word: &&Word| has_substance && !is_of_substance(title, word) || has(other, title.text(word), word.script);
        may_be_main |= part[0].after == Mark::Parallel;
        if may_be_main && !main.is_empty() && main.iter().all(is_there) {
            return true;
        }
        may_be_main &= main.len() < words.len() || !has_substance;
    }
    false
}

/// Whether these words start with `2`, `vol. 2` or `제2권`, or name an edition.
fn ends_main(title: &Words, words: &[&Word]) -> bool {
    let text = title.text(words[0]);
    words[0].script == Script::Digits
        || opens_volume(text) && words.get(1).is_some_and(|next| next.script == Script::Digits)
        || named_volume(text).is_some()
        || matches!(text, "세트" | "개정판" | "양장" | "양장본")
}

fn is_of_substance(title: &Words, word: &Word) -> bool {
    let text = title.text(word);
    let is_small = matches!(text, "of" | "in" | "on" | "to" | "for" | "or" | "de" | "d" | "의" | "ed" | "edition");
    word.script != Script::Digits && !is_small && !is_article(text) && !closes_volume(text)
}

/// Whether a title has this word, perhaps spelt, ended or spaced a little differently.
fn has(title: &Words, word: &str, script: Script) -> bool {
    let words = || title.all.iter().map(|own| title.text(own));
    if script.is_dense() {
        let whole: Vec<char> = words().flat_map(str::chars).collect();
        let word: Vec<char> = word.chars().collect();
        let size = word.len().min(2);
        let lacking = word.windows(size).filter(|piece| !whole.windows(size).any(|own| own == *piece)).count();
        return 3 * lacking <= word.len() + 1 - size || lacking == 1 && word.len() == 3;
    }
    let is_spaced_from = |at: usize| {
        let mut rest = Some(word);
        words().skip(at).any(|own| {
            rest = rest.and_then(|rest| rest.strip_prefix(own));
            rest == Some("")
        })
    };
    words()
        .enumerate()
        .any(|(at, own)| word.starts_with(own) && is_spaced_from(at) || are_alike(word.as_bytes(), own.as_bytes()))
}

/// `colour` and `color`, `story` and `stories`, or `intro` and `introduction`.
fn are_alike(one: &[u8], other: &[u8]) -> bool {
    let (shorter, longer) = (one.len().min(other.len()), one.len().max(other.len()));
    let start = one.iter().zip(other).take_while(|(a, b)| a == b).count();
    let end = one[start..].iter().rev().zip(other[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    let differing = longer - start - end;
    start >= 3 && differing <= 1 || start >= 4 && differing <= 3 || start >= 5 && start == shorter
}
