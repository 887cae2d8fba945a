//! The names in a cell of authors, as keys. Two rows' authors are the same if they have one of these in common.

use super::key::Key;
use super::letters::Script;
use super::words::{Mark, Word, Words};

/// Later names are passed over.
const MOST_NAMES: usize = 12;
const KOREAN_ROLES: [&str; 12] =
    ["지음", "지은이", "옮김", "옮긴이", "엮음", "엮은이", "그림", "그린이", "글쓴이", "공저", "편저", "원작"];

/// Replaces `names`.
pub fn names_in(authors: &Words, names: &mut Vec<Key>) {
    names.clear();
    let (mut start, mut lone_surname) = (0, None);
    for end in 1..=authors.all.len() {
        let is_role_at = |at: usize| is_role(authors, &authors.all[at]);
        if is_role_at(start) {
            start = end;
        } else if authors.all.get(end).is_none_or(|next| next.after >= Mark::Comma || is_role_at(end)) {
            let person = &authors.all[start..end];
            let surname = lone_surname.filter(|_| person[0].after == Mark::Comma);
            lone_surname = add_person(authors, person, surname, names);
            start = end;
        }
    }
    names.truncate(MOST_NAMES);
}

/// Sharing a first name is not enough. `surname` is given if this is what follows `Austen,`. Returns the like.
fn add_person(authors: &Words, person: &[Word], surname: Option<Key>, names: &mut Vec<Key>) -> Option<Key> {
    let key_of = |word: &Word| Key::NONE.with(without_role(authors.text(word)));
    let is_name = |word: &&Word| word.script != Script::Digits && authors.text(word).chars().nth(1).is_some();
    if person.iter().any(|word| word.script.is_dense()) {
        // Such names are written with or without spaces, and people may be parted by no more than a space.
        names.extend(person.iter().filter(is_name).map(key_of));
        let whole = person.iter().fold(Key::NONE, |key, word| key.with(without_role(authors.text(word))));
        names.extend((person.len() > 1).then_some(whole));
        return None;
    }
    let mut words = person.iter().filter(is_name).filter(|word| !are_initials(authors.text(word))).map(key_of);
    let first = words.next()?;
    match (surname, words.next_back()) {
        (Some(surname), _) => names.push(in_either_order(surname, first)),
        (None, Some(last)) => names.extend([last, in_either_order(first, last)]),
        (None, None) => names.push(first),
    }
    Some(first).filter(|_| surname.is_none() && person.len() == 1)
}

/// `Murakami Haruki` is `Haruki Murakami`.
fn in_either_order(one: Key, other: Key) -> Key {
    Key(one.0.wrapping_add(other.0))
}

/// `JRR`
fn are_initials(word: &str) -> bool {
    word != "ng" && word.bytes().all(|c| c.is_ascii() && !b"aeiouy".contains(&c))
}

/// `한강지음`, or `홍길동저`.
fn without_role(word: &str) -> &str {
    match word.char_indices().nth(3) {
        _ if word.is_ascii() => word,
        Some((at, _)) if matches!(&word[at..], "저" | "글" | "역" | "외" | "편" | "著") => &word[..at],
        Some(_) => KOREAN_ROLES.iter().find_map(|role| word.strip_suffix(role)).unwrap_or(word),
        None => word,
    }
}

fn is_role(authors: &Words, word: &Word) -> bool {
    let text = authors.text(word);
    if word.script != Script::Latin {
        return KOREAN_ROLES.contains(&text)
            || matches!(
                text,
                "저" | "저자" | "글" | "글그림" | "역" | "역자" | "공역" | "편" | "편역" | "편집" | "편집부"
            )
            || matches!(text, "외" | "등" | "감수" | "사진" | "만화" | "기획" | "번역" | "각색" | "구성" | "미상")
            || matches!(text, "著" | "編" | "譯" | "訳" | "共著" | "編著" | "外");
    }
    matches!(text, "by" | "and" | "with" | "et" | "al" | "others" | "author" | "authors" | "written" | "writer")
        || matches!(text, "ed" | "eds" | "edited" | "editor" | "editors" | "hrsg" | "compiler" | "compiled")
        || matches!(text, "trans" | "translator" | "translated" | "ill" | "illus" | "illustrator" | "illustrated")
        || matches!(
            text,
            "foreword" | "introduction" | "narrator" | "contributor" | "unknown" | "various" | "anonymous"
        )
}
