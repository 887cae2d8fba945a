//! Whether two titles can be those of one book. It finds what no check digit can: a valid ISBN of another book.
//!
//! When in doubt it says yes, so two volumes of a series need not be told apart.
//!
//! ```
//! use isbn_sheets::may_be_same_title;
//!
//! assert!(may_be_same_title("hobbit", "The Hobbit, or There and Back Again"));
//! assert!(!may_be_same_title("Emma", "Persuasion"));
//! ```

mod letters;

use letters::{Script, script_of, simplified};

/// These say nothing about which book it is.
const SMALL_WORDS: &str = "the a an and of in on to for le la les l un une der die das ein eine el los las il de";
/// With a number after it, one of these ends a main title.
const VOLUME_WORDS: &str = "vol volume v book part no bd band tome 제";
/// So does one of these.
const EDITION_WORDS: &str = "상 중 하 상권 중권 하권 세트 개정판 양장 양장본";
const NUMBER_WORDS: &str = "one two three four five six seven eight nine ten eleven twelve nineteen twenty hundred";
/// A title no longer than this must stand as a word in the other, since such letters turn up inside any word.
const SHORT_WORD: usize = 4;
/// Longer titles are compared by their starts.
const LONGEST: usize = 500;

type Word = Vec<char>;

/// Either's main title must be largely there in the whole of the other. Titles in different scripts pass.
pub fn may_be_same_title(one: &str, other: &str) -> bool {
    may_be_same(&one.encode_utf16().collect::<Vec<_>>(), &other.encode_utf16().collect::<Vec<_>>())
}

pub(crate) fn may_be_same(one: &[u16], other: &[u16]) -> bool {
    let [one, other] = [one, other].map(|text| Title::of(&simplified(&text[..text.len().min(LONGEST)])));
    !one.can_be_compared_with(&other) || one.is_found_in(&other) || other.is_found_in(&one)
}

struct Title {
    words: Vec<Word>,
    /// The main title, and what else may be it: a parallel title, or what follows a series and its number.
    mains: Vec<Word>,
}

impl Title {
    fn of(text: &[char]) -> Title {
        let mut mains = Vec::new();
        for parallel in outside_brackets(text).split(|&c| c == '=') {
            for part in parallel.split(|c| matches!(c, ':' | '/' | ';')) {
                let words = words_of(part);
                let main = before_volume(&words);
                mains.extend((!main.is_empty()).then(|| without_last_number(main.concat())));
                if main.len() == words.len() && !main.is_empty() && !is_number(&main.concat()) {
                    break;
                }
            }
        }
        let words = words_of(text);
        if mains.is_empty() && !words.is_empty() {
            mains.push(words.concat());
        }
        Title { words, mains }
    }

    /// `1984` may also be written out.
    fn can_be_compared_with(&self, other: &Title) -> bool {
        let (Some(one), Some(two)) = (self.mains.first(), other.mains.first()) else { return false };
        let is_spelt_out = |title: &Title| title.words.iter().any(|word| is_in(NUMBER_WORDS, word));
        match (script_of(one), script_of(two)) {
            (Script::Digits, _) => !is_spelt_out(other),
            (_, Script::Digits) => !is_spelt_out(self),
            (one, two) => one == two,
        }
    }

    fn is_found_in(&self, other: &Title) -> bool {
        let whole = other.words.concat();
        self.mains.iter().any(|main| {
            // A syllable or a character says as much as two or three letters.
            let size = if matches!(script_of(main), Script::Hangul | Script::Han) { 2 } else { 3 };
            if main.len() < size || size == 3 && main.len() <= SHORT_WORD {
                return other.words.contains(main) || other.mains.contains(main);
            }
            let pieces = main.len() + 1 - size;
            let shared = main.windows(size).filter(|piece| whole.windows(size).any(|own| own == *piece)).count();
            2 * shared >= pieces && shared >= pieces.min(size)
        })
    }
}

/// A dash between spaces opens a subtitle, as a colon does.
fn outside_brackets(text: &[char]) -> Vec<char> {
    let (mut depth, mut outside) = (0_usize, Vec::new());
    for (at, &c) in text.iter().enumerate() {
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ if depth > 0 => {}
            ' ' if text[at..].starts_with(&[' ', '-', ' ']) => outside.push(':'),
            _ => outside.push(c),
        }
    }
    outside
}

fn words_of(text: &[char]) -> Vec<Word> {
    let words = text.split(|c| c.is_ascii() && !c.is_ascii_alphanumeric());
    words.filter(|word| !word.is_empty() && !is_in(SMALL_WORDS, word)).map(<[char]>::to_vec).collect()
}

/// The words before `2`, `vol. 2` or `제2권`. The first word is never a volume's.
fn before_volume(words: &[Word]) -> &[Word] {
    let is_volume = |at: usize| {
        let word = words[at].strip_prefix(&['제']).unwrap_or(&words[at]);
        let number = word.strip_suffix(&['권']).or(word.strip_suffix(&['부'])).unwrap_or(word);
        is_number(number)
            || is_in(EDITION_WORDS, &words[at])
            || is_in(VOLUME_WORDS, &words[at]) && words.get(at + 1).is_some_and(|next| is_number(next))
    };
    &words[..(1..words.len()).find(|&at| is_volume(at)).unwrap_or(words.len())]
}

/// `토지1`
fn without_last_number(mut main: Word) -> Word {
    if let Some(last) = main.iter().rposition(|c| !c.is_ascii_digit()) {
        main.truncate(last + 1);
    }
    main
}

fn is_number(word: &[char]) -> bool {
    !word.is_empty() && word.iter().all(char::is_ascii_digit)
}

fn is_in(list: &str, word: &[char]) -> bool {
    list.split(' ').any(|entry| entry.chars().eq(word.iter().copied()))
}
