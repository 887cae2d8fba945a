//! What the menu is told about each row. The fields cross by name, and their types stand beside the code that fills them.

use crate::batch::Field;
use crate::column::compare::Answer;
use crate::column::{Held, RowResult, SeveralBooks, Unsettled};
use crate::{Isbn, Notation, Status, Suggestion};
use wasm_bindgen::prelude::*;

/// The menu's conversions, by the sheet function that gives the like.
#[wasm_bindgen]
#[derive(Clone, Copy, PartialEq)]
pub enum Conversion {
    Isbn13 = "ISBN13",
    Isbn10 = "ISBN10",
    Hyphens = "ISBNHYPHENATE",
    Every = "ISBNEXTRACT",
}

impl Conversion {
    pub(super) fn notation(self) -> Notation {
        match self {
            Conversion::Isbn10 => Notation::Isbn10,
            Conversion::Hyphens => Notation::Hyphens,
            _ => Notation::Isbn13,
        }
    }

    pub(super) fn several(self) -> SeveralBooks {
        if self == Conversion::Every { SeveralBooks::Every } else { SeveralBooks::NeedAttention }
    }
}

#[wasm_bindgen(typescript_custom_section)]
const READING: &str = r#"
/** What a row comes to. A field that does not apply is empty text. */
export interface Reading<Key extends string = string> {
    /** The row's books in the conversion's form, or else the text that says why it has none. */
    answer: string;
    /** The row's status code, and the key of that status's sentence. */
    status: string;
    key: Key;
    group: Exclude<keyof Counts, "repeats">;
    /** The row's book as an ISBN-13. Of several, the first valid one. A placeholder is no book. */
    book: string;
    hasSeveral: boolean;
    isKorean: boolean;
    /** Whether the row's cell seems meant for an ISBN, unlike words or another kind of number. */
    isMistyped: boolean;
    /** The likeliest repair, and the key of the slip that it supposes. */
    suggestion: string;
    slip: Key;
    /** What the column that is being filled holds. `Held` in Rust describes these. */
    held: "no-book" | "placeholder" | "own-books" | "decision" | "disputed" | "unproven" | "outdated";
    unsettled: Unsettled | "";
    /** The shade of green for a cell in which the row is settled. */
    shade: number;
}"#;

pub(super) fn reading_of(
    result: &RowResult,
    repair: Option<Suggestion>,
    shade: Option<u8>,
) -> [(&'static str, Field<'_>); 13] {
    let lacks_form = result.written.iter().all(|&isbn| result.notation.obstacle(isbn).is_some());
    let answer = match result.status {
        Some(status) if lacks_form && status != Status::NoIsbn => Field::Failure(status.message()),
        _ => Field::Books(&result.written, result.notation),
    };
    let held = match result.held {
        Held::NoBook => "no-book",
        Held::Placeholder => "placeholder",
        Held::OwnBooks => "own-books",
        Held::Decision => "decision",
        Held::Disputed => "disputed",
        Held::Unproven => "unproven",
        Held::Outdated => "outdated",
    };
    let unsettled = match result.unsettled {
        Some(Unsettled::Disputed) => "disputed",
        Some(Unsettled::Unproven) => "unproven",
        Some(Unsettled::Overruled) => "overruled",
        None => "",
    };
    [
        ("answer", answer),
        ("status", Field::Phrase(result.status.map_or("", Status::code))),
        ("key", Field::Phrase(result.status.map_or("", Status::key))),
        ("group", Field::Phrase(result.group.name())),
        ("book", Field::Book(result.books.first().copied())),
        ("hasSeveral", Field::Boolean(result.books.len() > 1)),
        ("isKorean", Field::Boolean(result.books.first().is_some_and(Isbn::is_korean))),
        ("isMistyped", Field::Boolean(result.seems_mistyped())),
        ("suggestion", Field::Book(repair.map(|repair| repair.isbn))),
        ("slip", Field::Phrase(repair.map_or("", |repair| repair.slip.key()))),
        ("held", Field::Phrase(held)),
        ("unsettled", Field::Phrase(unsettled)),
        ("shade", Field::Number(shade.map(f64::from))),
    ]
}

#[wasm_bindgen(typescript_custom_section)]
const MATCH: &str = r#"
/** What a compared row comes to. A field that does not apply is empty text. */
export interface Match<Key extends string = string> {
    /** Counted from 1. */
    row: number;
    code: string;
    rowThere: number | "";
    copiesHere: number | "";
    copiesThere: number | "";
    titleThere: string;
    /** The keys of the note's sentences: about the outcome, the title there and the copies. */
    aboutOutcome: Key | "";
    aboutTitle: Key | "";
    aboutCopies: Key | "";
}"#;

/// `row` counts from 0.
pub(super) fn match_of<'a>(row: usize, answer: &Answer<'a>) -> [(&'static str, Field<'a>); 9] {
    let [about_outcome, about_title, about_copies] = answer.note().map(|key| Field::Phrase(key.unwrap_or_default()));
    [
        ("row", Field::Number(Some((row + 1) as f64))),
        ("code", Field::Phrase(answer.outcome.code())),
        ("rowThere", Field::Number(answer.row_there.map(f64::from))),
        ("copiesHere", Field::Number(answer.copies.map(|[here, _]| here))),
        ("copiesThere", Field::Number(answer.copies.map(|[_, there]| there))),
        ("titleThere", Field::Text(answer.title_there)),
        ("aboutOutcome", about_outcome),
        ("aboutTitle", about_title),
        ("aboutCopies", about_copies),
    ]
}
