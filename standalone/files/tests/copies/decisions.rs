//! What a person has decided in a copy counts in a check and in a comparison.

use super::*;
use isbn_sheets_files::Several;

fn codes(here: &Rows) -> Vec<String> {
    let compared = compare(here, &table(&format!("ISBN|{POEMS}|{MATHS}")), &[]).rows;
    compared[1..].iter().map(|row| row[here[0].len()].clone()).collect()
}

#[test]
fn a_word_for_none_stays_with_a_status_of_its_own() {
    for word in ["none", "NO ISBN", "없음", "\u{110b}\u{1165}\u{11b9}\u{110b}\u{1173}\u{11b7}"] {
        for (cell, status) in [("pamphlet", "not-isbn"), ("", ""), (&format!("{POEMS}; {BIRDS}"), "several")] {
            let copy = table(&format!("ISBN,ISBN-13,ISBN status|{SIGNALS},{SIGNALS},ok|{cell},{word},{status}"));
            let checked = check(&copy);
            assert_eq!(checked.rows[2], [cell, word, "none"]);
            assert_eq!(checked.notes, ["note.updated B C"]);
            assert_eq!(check(&checked.rows).rows, checked.rows);
            assert_eq!(codes(&checked.rows), ["not-found", "no-isbn"]);
        }
    }
}

#[test]
fn none_gives_way_to_a_book_and_is_undone_by_clearing_it() {
    let copy =
        table(&format!("ISBN,ISBN-13,ISBN status|306406152,{SIGNALS},zeros-restored|{POEMS},none,none|lost,,none"));
    let checked = check(&copy);
    assert_eq!(checked.rows[2..], table(&format!("{POEMS},{POEMS},ok|lost,,not-isbn")));
    assert_eq!(checked.notes, ["warning.overruled 3", "note.updated B C"]);
}

#[test]
fn a_column_of_the_users_that_says_ok_and_none_is_not_ours() {
    let own = table(&format!("ISBN-10,ISBN-13,ISBN Status|0306406152,{SIGNALS},ok|,,none"));
    assert_eq!(columns(&check(&own).rows, &[0, 1, 2]), own);
}

const TWO_SETS: &str =
    "ISBN,ISBN-13,ISBN status,ISBN-10,ISBN status (2)|306406152,9780306406157,zeros-restored,0306406152,zeros-restored";

#[test]
fn a_correction_counts_whichever_of_our_columns_holds_it() {
    for row in [format!("lost,{POEMS},not-isbn,,not-isbn"), "lost,,not-isbn,080442957X,not-isbn".into()] {
        let copy = table(&format!("{TWO_SETS}|{row}"));
        assert_eq!(check(&copy).rows[2][3..], ["080442957X", "corrected"]);
        assert_eq!(codes(&copy), ["not-found", "found"]);
    }
}

#[test]
fn two_different_corrections_are_both_kept_and_neither_is_used() {
    let copy = table(&format!("{TWO_SETS}|lost,{MATHS},not-isbn,080442957X,not-isbn"));
    let checked = check(&copy);
    assert_eq!((&checked.rows, checked.notes[0].as_str()), (&copy, "warning.disputed 3"));
    assert_eq!(codes(&copy), ["not-found", "no-isbn"]);
}

#[test]
fn the_first_of_several_is_suggested_and_counts_once_it_is_entered() {
    let list = table(&format!("ISBN|{BIRDS}; {POEMS}|{MATHS}; {SIGNALS}"));
    let mut copy = check_with(&list, |_, options| options.suggest = true).rows;
    assert_eq!(columns(&copy, &[1, 2, 3])[1..], table(&format!(",several,{BIRDS}|,several,{MATHS}")));
    copy[1..].iter_mut().for_each(|row| row[1] = row[3].clone());
    assert_eq!(columns(&check(&copy).rows, &[1, 2, 3])[1..], table(&format!("{BIRDS},corrected,|{MATHS},corrected,")));
    assert_eq!(codes(&copy), ["not-found", "found"]);
}

#[test]
fn what_several_took_never_becomes_a_correction() {
    let list = table(&format!("ISBN|{BIRDS}; {POEMS}|{MATHS}; {SIGNALS}"));
    let taken = check_with(&list, |_, options| (options.suggest, options.several) = (true, Some(Several::First))).rows;
    assert_eq!(check(&check(&taken).rows).rows, taken);
    assert_eq!(codes(&taken), ["found", "found"]);
}

#[test]
fn no_book_is_suggested_for_a_cell_that_was_split_into_rows() {
    let list = table(&format!("ISBN|{BIRDS}; {POEMS}"));
    let split = check_with(&list, |_, options| options.several = Some(Several::Rows)).rows;
    let again = check_with(&split, |_, options| options.suggest = true).rows;
    assert_eq!(columns(&again, &[1, 3])[1..], table(&format!("{BIRDS},|{POEMS},")));
}

#[test]
fn a_copy_is_known_although_its_first_status_is_thousands_of_rows_down() {
    let mut copy = check(&table(&format!("Item,Barcode|{}Signals,{SIGNALS}", "Pen,|".repeat(5000)))).rows;
    (copy[1][2], copy[3000][2]) = (POEMS.into(), "none".into());
    let checked = check(&copy);
    assert_eq!(checked.notes, ["note.updated C D"]);
    assert_eq!([&checked.rows[1][3], &checked.rows[3000][3]], ["corrected", "none"]);
}

#[test]
fn corrections_survive_an_edit_of_a_short_lists_only_book() {
    let copy = format!("ISBN,ISBN-13,ISBN status|12345,{POEMS},corrected|n/a,none,none|{BIRDS},{SIGNALS},ok");
    assert_eq!(check(&table(&copy)).rows, table(&copy.replace(SIGNALS, BIRDS)));
}

#[test]
fn a_comparison_says_when_corrections_cannot_be_matched_to_rows() {
    let sorted = format!("ISBN,ISBN-13,ISBN status|{BIRDS},{SIGNALS},ok|{SIGNALS},{POEMS},corrected|lost,{BIRDS},ok");
    assert_eq!(compare(&table(&sorted), &table(POEMS), &[]).notes, ["warning.results-unused"]);
}

#[test]
fn accepting_one_rows_suggestion_does_not_cost_another_row_its_correction() {
    let list = table(&format!("ISBN|{BIRDS}; {POEMS}|9780306406158; 9783895860929"));
    let mut copy = check_with(&list, |_, options| options.suggest = true).rows;
    (copy[1][1], copy[2][1]) = (BIRDS.into(), MATHS.into());
    assert_eq!(columns(&check(&copy).rows, &[1, 2])[1..], table(&format!("{BIRDS},corrected|{MATHS},corrected")));
}

#[test]
fn a_note_after_a_status_does_not_make_an_old_result_a_correction() {
    let sound = format!("ISBN,ISBN-13,ISBN status|{SIGNALS},{SIGNALS},ok|{BIRDS},{BIRDS},ok|{BIRDS},{BIRDS},ok");
    let copy = table(&format!("{sound}|withdrawn,{POEMS},ok - JS|lost,{MATHS},not-isbn (mended)"));
    assert_eq!(columns(&check(&copy).rows, &[1])[4..], table(&format!("|{MATHS}")));
    assert_eq!(codes(&copy)[3..], ["no-isbn", "found"]);
}

#[test]
fn a_list_whose_only_books_are_corrections_can_be_compared() {
    let copy = format!("Number,ISBN-13,ISBN status|9780804429574,{POEMS},check-digit|9780306406158,,check-digit");
    assert_eq!(codes(&table(&copy)), ["found", "no-isbn"]);
}

#[test]
fn a_comparison_names_the_rows_whose_own_book_overrules_ours() {
    let copy = table(&format!("ISBN,ISBN-13,ISBN status|306406152,{SIGNALS},zeros-restored|{BIRDS},{POEMS},corrected"));
    assert_eq!(codes(&copy), ["not-found", "not-found"]);
    assert_eq!(compare(&copy, &table(POEMS), &[]).notes, ["warning.unsettled 3"]);
}
