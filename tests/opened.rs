//! An opened list, on tables that are long or oddly laid out.

use isbn_sheets::Cell;
use isbn_sheets::column::Cells;
use isbn_sheets::column::compare::Comparison;
use isbn_sheets::column::opened::{CheckOptions, Choices, OpenedList, Refusal, Row, Sample, Table};
use proptest::prelude::*;
use std::convert::Infallible;
use std::ops::ControlFlow;

const SIGNALS: &str = "9780306406157";
const POEMS: &str = "9780804429573";

struct TextRow(Vec<Vec<u16>>);

impl Cells for TextRow {
    fn cell(&mut self, column: usize) -> Cell<'_> {
        Cell::Text(self.0.get(column).map_or(&[], Vec::as_slice))
    }
}

struct Texts(Vec<TextRow>);

impl Table for Texts {
    type Error = Infallible;

    fn scan(&mut self, visit: &mut dyn FnMut(Row) -> ControlFlow<()>) -> Result<(), Infallible> {
        let mut rows = self.0.iter_mut().enumerate();
        _ = rows.try_for_each(|(number, cells)| visit(Row { number, width: cells.0.len(), cells }));
        Ok(())
    }
}

/// Rows are parted by `|`, and cells by commas.
fn open(text: &str, choices: Choices) -> (Texts, OpenedList) {
    let row = |row: &str| TextRow(row.split(',').map(|cell| cell.encode_utf16().collect()).collect());
    let mut table = Texts(text.split('|').map(row).collect());
    let Ok(sample) = Sample::of(&mut table);
    (table, OpenedList::new(sample, choices))
}

/// Each row's code, and its copies here.
fn compare(here: &str, there: &str) -> Result<Vec<(&'static str, Option<f64>)>, Refusal> {
    let [(mut table, list), (mut other_table, other_list)] = [here, there].map(|text| open(text, Choices::default()));
    let (Ok(side), Ok(other_side)) =
        (list.side(&mut table, list.roles()), other_list.side(&mut other_table, other_list.roles()));
    let (mut side, mut other_side) = (side?, other_side?);
    let (Ok(this), Ok(other)) = (side.read_as_this(&mut table), other_side.read_as_other(&mut other_table));
    let (mut comparison, mut answers) = (Comparison::new(this, other), Vec::new());
    let Ok(()) = table.scan(&mut |row| {
        let answer = side.answer(&mut comparison, row);
        answers.extend(answer.map(|answer| (answer.outcome.code(), answer.copies.map(|[here, _]| here))));
        ControlFlow::Continue(())
    });
    Ok(answers)
}

fn is_poems_in(there: &str) -> bool {
    compare(&format!("ISBN|{POEMS}"), there).unwrap()[0].0 == "found"
}

#[test]
fn a_column_that_is_blank_at_the_top_counts_if_it_turns_out_to_hold_isbns() {
    for blanks in [1400, 30_000] {
        let rows = format!("{SIGNALS},|").repeat(blanks);
        assert!(is_poems_in(&format!("ISBN,Code|{rows}{SIGNALS},{POEMS}")));
        assert!(!is_poems_in(&format!("ISBN,Notes|{rows}{SIGNALS},see also {POEMS}")));
        assert!(!is_poems_in(&format!("ISBN,Cancelled|{rows}{SIGNALS},{POEMS}")));
    }
}

#[test]
fn the_header_is_found_however_far_down_the_first_book_is() {
    let order_numbers: String = (0..5000).map(|n| format!("Pen,{},|", 4_000_000_000_u64 + n)).collect();
    for (above, header_row) in [
        (format!("Item,Order,Barcode|{}", "Pen,,|".repeat(2100)), 0),
        (format!("Item,Order,Barcode|{order_numbers}"), 0),
        (format!("{}Title,Order,ISBN|", "A note|".repeat(3000)), 3000),
    ] {
        let (_, list) = open(&format!("{above}Poems,,{POEMS}"), Choices::default());
        assert_eq!((list.header_row(), list.chosen()), (Some(header_row), vec![2]));
    }
}

#[test]
fn a_list_with_no_header_and_no_book_is_refused() {
    let damaged = "9780306406158|9780804429574";
    assert_eq!(compare(damaged, POEMS), Err(Refusal::NoIsbnColumn));
    assert_eq!(compare(POEMS, damaged), Err(Refusal::NoIsbnColumn));
}

#[test]
fn isbns_of_related_works_count_only_if_there_are_no_others_or_they_are_chosen() {
    assert!(is_poems_in(&format!("Title,Replacement ISBN|Poems,{POEMS}")));
    let both = format!("ISBN,Replacement ISBN|{SIGNALS},{POEMS}");
    assert!(!is_poems_in(&both));
    let replacement_first = format!("Replacement ISBN,ISBN|{SIGNALS},{POEMS}");
    assert_eq!(open(&replacement_first, Choices::default()).1.chosen(), [1]);
    let mut choices = Choices::default();
    choices.cursor = Some(1);
    assert_eq!(open(&both, choices).1.roles().isbns, [0, 1]);
}

#[test]
fn an_empty_column_parts_two_lists_but_not_one() {
    assert!(is_poems_in(&format!("Print ISBN,,eISBN|{SIGNALS},,{POEMS}")));
    assert!(is_poems_in(&format!("ISBN-10,,ISBN-13|0306406152,,|0306406152,,|,,{POEMS}")));
    assert!(is_poems_in(&format!("Code,,EAN|0306406152,,{SIGNALS}|0306406152,,|,,{POEMS}")));
    assert!(!is_poems_in(&format!("Ordered ISBN,,Received ISBN|{SIGNALS},,{POEMS}")));

    let two = format!("Title,ISBN,,Title,eISBN|Signals,{SIGNALS},,Poems,{POEMS}");
    for (column, title) in [(1, 0), (4, 3)] {
        let mut choices = Choices::default();
        choices.columns = vec![column];
        assert_eq!(open(&two, choices).1.layout().title, Some(title));
    }
}

#[test]
fn fractions_of_copies_add_up_as_a_person_would_add_them() {
    assert_eq!(compare(&format!("ISBN,Qty|{POEMS},0.1|{POEMS},0.2"), POEMS).unwrap()[0], ("found", Some(0.3)));
}

proptest! {
    #[test]
    fn repeats_are_the_same_whether_they_are_named_or_only_counted(picks in prop::collection::vec(0..5_usize, 1..30)) {
        let cells = [SIGNALS, POEMS, "0306406152; 9783895860928", "3895860921", "lost"];
        let text = picks.iter().fold("ISBN".to_string(), |text, &pick| text + "|" + cells[pick]);
        let [named, counted] = [true, false].map(|names_repeats| {
            let (mut table, list) = open(&text, Choices::default());
            let mut options = CheckOptions::default();
            options.names_repeats = names_repeats;
            let Ok(mut checking) = list.check(&mut table, &options);
            table.0.iter_mut().enumerate().skip(1).for_each(|(number, row)| _ = checking.check(number, row));
            checking.finish()
        });
        prop_assert_eq!(named, counted);
    }
}
