//! For any table, with any headers including ours, every cell that we did not write comes back unchanged.

use super::*;
use isbn_sheets_files::{Form, Several};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const HEADERS: &str = "ISBN,eISBN,Title,Qty,ISBN-13,ISBN-10,ISBN with hyphens,ISBN status,ISBN Status,ISBN suggestion,\
    ISBN explanation,Match,Row there,Copies here,Copies there,Match note,Shelf there,";
const BOOKS: &str = "9780306406157,0306406152,978-3-89586-092-8,61120081,9791169605885,9780804429573,9780140449136,\
    9780306406157 / 9783895860928,978080442957X,lost,";
const OTHER_CELLS: &str = "Assigned,OK,yes,call Bob,4,17,2.5,=A1,-,없음,,";
const CODES: &str = "ok,check-digit,corrected,several,found,check,not-found";

fn one_of(choices: &'static str) -> impl Strategy<Value = String> + Clone {
    select(choices.split(',').map(String::from).collect::<Vec<_>>())
}

/// A column of the user's. One cell may be a code of ours, but a column that mostly held them would be ours.
fn column(height: usize) -> impl Strategy<Value = Vec<String>> {
    let cells = |choices| prop::collection::vec(one_of(choices), height);
    let code = prop::option::weighted(0.3, (any::<Index>(), one_of(CODES)));
    (one_of(HEADERS), prop_oneof![cells(BOOKS), cells(OTHER_CELLS)], code).prop_map(move |(header, mut cells, code)| {
        if let Some((place, code)) = code.filter(|_| cells.iter().filter(|cell| !cell.is_empty()).count() > 1) {
            cells[place.index(height)] = code;
        }
        [vec![header], cells].concat()
    })
}

fn list() -> impl Strategy<Value = Rows> {
    (2..8_usize).prop_flat_map(|height| prop::collection::vec(column(height), 1..7)).prop_map(|mut all| {
        let height = all[0].len();
        let books = [SIGNALS, MATHS, "lost", "306406152", POEMS].into_iter().cycle();
        all.insert(0, ["ISBN"].into_iter().chain(books).take(height).map(String::from).collect());
        (0..height).map(|row| all.iter().map(|cells| cells[row].clone()).collect()).collect()
    })
}

#[derive(Clone, Debug)]
enum Job {
    Check { form: Option<Form>, several: Option<Several>, suggest: bool, explain: bool },
    Compare { has_shelves: bool },
}

fn job() -> impl Strategy<Value = Job> {
    let form = select(vec![None, Some(Form::Isbn10), Some(Form::Hyphens)]);
    let several = select(vec![None, Some(Several::First), Some(Several::All)]);
    prop_oneof![
        (form, several, any::<bool>(), any::<bool>()).prop_map(|(form, several, suggest, explain)| Job::Check {
            form,
            several,
            suggest,
            explain
        }),
        any::<bool>().prop_map(|has_shelves| Job::Compare { has_shelves }),
    ]
}

fn run(job: &Job, rows: &Rows) -> Rows {
    let holdings = table(&format!("ISBN,Shelf|{SIGNALS},A1|{POEMS},B2"));
    match *job {
        Job::Check { form, several, suggest, explain } => check_with(rows, |_, options| {
            (options.form, options.several, options.suggest, options.explain) = (form, several, suggest, explain);
        }),
        Job::Compare { has_shelves } => compare(rows, &holdings, if has_shelves { &["Shelf"] } else { &[] }),
    }
    .rows
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, failure_persistence: None, rng_seed: prop::test_runner::RngSeed::Fixed(978), ..ProptestConfig::default() })]

    #[test]
    fn the_user_s_columns_come_back_unchanged_from_any_jobs(
        list in list(),
        has_header in prop::bool::weighted(0.8),
        jobs in prop::collection::vec(job(), 1..4),
    ) {
        let list = list[usize::from(!has_header)..].to_vec();
        let copy = jobs.iter().fold(list.clone(), |rows, job| run(job, &rows));
        prop_assert_eq!(columns(&copy, &Vec::from_iter(0..list[0].len())), list);
    }

    #[test]
    fn notes_typed_anywhere_in_a_copy_come_back_unchanged_wherever_its_columns_are_moved(
        list in list(),
        job in job(),
        notes in prop::collection::vec(any::<(Index, Index)>(), 0..5),
        moves in prop::collection::vec(any::<(Index, Index)>(), 0..3),
    ) {
        let mut copy = run(&job, &list);
        let (height, width) = (copy.len(), copy[0].len());
        // Anything can be brought from the other list, so nothing tells a note there. That column comes last.
        let last = width - 1 - usize::from(matches!(job, Job::Compare { has_shelves: true }));
        for (row, column) in notes {
            copy[1 + row.index(height - 1)][1 + column.index(last)] = "ask Kim".into();
        }
        let mut order = Vec::from_iter(0..width);
        for (from, to) in moves {
            let moved = order.remove(from.index(width));
            order.insert(to.index(width), moved);
        }
        // A column of the user's that has the header, the shape and the place of a brought one cannot be told from it.
        let last_of_ours = order.iter().rposition(|&column| column >= list[0].len() && column <= last).unwrap();
        let is_like_brought = |&column: &usize| list[0].get(column).is_some_and(|header| header == "Shelf there");
        prop_assume!(!order[last_of_ours..].iter().any(is_like_brought));
        // Nor can one that is headed as results, and has been moved to just before our statuses.
        let is_like_results = |column: usize| list[0].get(column).is_some_and(|header| ["ISBN-13", "ISBN-10", "ISBN with hyphens"].contains(&header.as_str()));
        prop_assume!(!order.windows(2).any(|pair| is_like_results(pair[0]) && pair[1] == list[0].len() + 1));
        let moved = columns(&copy, &order);
        let again = run(&job, &moved);
        for (row, cells) in moved.iter().enumerate() {
            for (column, cell) in cells.iter().enumerate() {
                if cell == "ask Kim" || order[column] < list[0].len() {
                    prop_assert_eq!(&again[row][column], cell, "in {:#?}", moved.iter().map(|row| row.join(",")).collect::<Vec<_>>());
                }
            }
        }
    }
}
