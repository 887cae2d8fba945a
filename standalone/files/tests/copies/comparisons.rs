use super::*;

fn holdings() -> Rows {
    table(&format!("ISBN,Shelf|{SIGNALS},A1|{POEMS},B2"))
}

fn later_holdings() -> Rows {
    table(&format!("ISBN,Shelf|{MATHS},C3|{POEMS},B2|{BIRDS},D4"))
}

#[test]
fn a_list_s_own_columns_are_left_whole_and_ours_are_added() {
    for own in [
        file("files/own-match.csv"),
        file("files/own-copies.csv"),
        file("files/own-no-header.csv"),
        table(&format!("ISBN,Match,Copies here,Match note|{SIGNALS},check,4,|{MATHS},found,7,")),
        table(&format!("ISBN,Row there,Shelf there|{SIGNALS},12,top|{MATHS},,")),
    ] {
        let (copy, width) = (compare(&own, &holdings(), &["Shelf"]).rows, own[0].len());
        assert_eq!(columns(&copy, &Vec::from_iter(0..width)), own);
        assert_eq!(copy[copy.len() - 2][width..], ["found", "2", "1", "1", "", "A1"]);
        assert_eq!(compare(&copy, &holdings(), &["Shelf"]).rows, copy);
    }
}

#[test]
fn a_column_of_the_user_s_does_not_stand_in_for_one_of_ours_that_was_deleted() {
    let copy = compare(&file("files/own-copies.csv"), &holdings(), &[]).rows;
    let rows = compare(&columns(&copy, &[0, 1, 2, 3, 5, 6]), &holdings(), &[]).rows;
    assert_eq!(rows, columns(&copy, &[0, 1, 2, 3, 5, 6, 4]));
}

#[test]
fn our_columns_are_known_wherever_they_have_been_moved() {
    let list = table(&format!("ISBN|{MATHS}|{POEMS}|lost"));
    let (stale, fresh) =
        (compare(&list, &holdings(), &["Shelf"]).rows, compare(&list, &later_holdings(), &["Shelf"]).rows);
    for order in [[0, 1, 2, 3, 4, 5, 6], [6, 5, 4, 3, 2, 1, 0], [3, 0, 5, 1, 6, 4, 2]] {
        let Outcome { rows, notes } = compare(&columns(&stale, &order), &later_holdings(), &[]);
        assert_eq!((rows, notes.len()), (columns(&fresh, &order), 1), "{order:?}");
    }
}

#[test]
fn what_a_person_typed_in_our_columns_is_left_and_its_row_is_named() {
    let mut copy = compare(&table(&format!("ISBN|{SIGNALS}|{MATHS}|{POEMS}|{BIRDS}")), &holdings(), &["Shelf"]).rows;
    (copy[1][1], copy[2][5], copy[4][6]) = ("ordered".into(), "call Bob".into(), "ask Kim".into());
    let Outcome { rows, notes } = compare(&copy, &later_holdings(), &[]);
    let wanted = "ordered,,1,0,,|found,2,1,1,call Bob,C3|found,3,1,1,,B2|found,4,1,1,,ask Kim";
    assert_eq!(columns(&rows, &[1, 2, 3, 4, 5, 6])[1..], table(wanted));
    assert_eq!(notes, ["note.updated B C D E F G", "warning.spared 2 3 5", "warning.rebrought 2"]);
}

#[test]
fn a_brought_column_that_cannot_be_brought_up_to_date_is_named() {
    for list in [format!("ISBN|{SIGNALS}|{MATHS}"), format!("{SIGNALS}|{MATHS}")] {
        let copy = compare(&table(&list), &holdings(), &["Shelf"]).rows;
        let Outcome { rows, notes } = compare(&copy, &table(&format!("ISBN|{MATHS}")), &[]);
        assert_eq!(columns(&rows, &[6]), columns(&copy, &[6]));
        assert_eq!(notes, ["note.updated B C D E F", "warning.not-updated G"]);
    }
}

#[test]
fn isbns_that_were_brought_to_a_list_with_no_header_are_not_its_own() {
    let held = table(&format!("ISBN|{SIGNALS}|{MATHS}"));
    let mut copy = compare(&table(&format!("{SIGNALS}|{MATHS}")), &held, &["ISBN"]).rows;
    copy[1][0] = BIRDS.into();
    for bring in [&["ISBN"][..], &[]] {
        assert_eq!(columns(&compare(&copy, &held, bring).rows, &[1]), table("found|not-found"));
    }
}

#[test]
fn comparisons_of_earlier_releases_are_brought_up_to_date_in_place() {
    for name in ["0.5.0-compared-en", "0.5.0-compared-ko", "0.5.0-compared-no-header"] {
        let copy = file(&format!("releases/copies/{name}.csv"));
        let fresh = compare(&columns(&copy, &[0, 1, 2, 3]), &later_holdings(), &[]).rows;
        let rows = compare(&copy, &later_holdings(), &[]).rows;
        assert_eq!((columns(&rows, &Vec::from_iter(0..9)), rows[0].len()), (fresh, 10), "{name}");
    }
}
