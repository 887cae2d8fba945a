use super::*;
use isbn_sheets_files::{Form, Several};

#[test]
fn a_list_s_own_status_column_is_left_whole_and_ours_are_added() {
    for own in [
        file("files/own-status.csv"),
        table(&format!("ISBN-10,ISBN-13,ISBN status|0306406152,{SIGNALS},|,{MATHS},")),
        table(&format!("ISBN,ISBN-13,ISBN Status|0306406152,{SIGNALS},ok|,{MATHS},ok")),
        table(&format!("ISBN-10,ISBN-13,ISBN status|0306406152,{SIGNALS},ok|,9791169605885,ok")),
        table(&format!("ISBN,ISBN-13,ISBN status|0306406152,{SIGNALS},OK|,{MATHS},OK")),
        table("ISBN,ISBN-13,ISBN status|0306406152,978-0-306-40615-7,ok"),
    ] {
        let (copy, width) = (check(&own).rows, own[0].len());
        assert_eq!(columns(&copy, &Vec::from_iter(0..width)), own);
        assert_eq!(copy[0][width..], ["ISBN-13 (2)", "ISBN status (2)"]);
        assert_eq!(check(&copy).rows, copy);
    }
}

#[test]
fn results_are_known_wherever_they_have_been_moved() {
    let Outcome { rows, notes } = check(&file("files/status-moved.csv"));
    assert_eq!(rows[2..4], table(&format!("bad,corrected,{POEMS}|{BIRDS},ok,{BIRDS}")));
    assert_eq!(notes, ["warning.overruled 4", "note.updated B C"]);

    for header in ["ISBN", "ISBN-13", "ISBN-10"] {
        let mut list = table(&format!("{header}|0306406152|3895860921|978080442957X|0440539811"));
        let with_extras = |_: &mut Source, options: &mut Check| (options.suggest, options.explain) = (true, true);
        let mut stale = check_with(&list, with_extras).rows;
        (list[2][0], stale[2][0]) = ("0061120081".into(), "0061120081".into());
        let fresh = check_with(&list, with_extras).rows;
        for order in [[0, 2, 1, 3, 4], [1, 0, 2, 4, 3], [4, 3, 2, 1, 0], [1, 2, 3, 4, 0], [2, 3, 0, 4, 1]] {
            assert_eq!(check(&columns(&stale, &order)).rows, columns(&fresh, &order), "{header} {order:?}");
        }
    }
}

#[test]
fn if_either_of_two_columns_could_be_our_results_neither_is_overwritten() {
    let list = table(&format!("ISBN-10,ISBN status,ISBN-13|0306406152,ok,{SIGNALS}|0061120081,ok,{MATHS}"));
    let Outcome { rows, notes } = check(&list);
    assert_eq!((columns(&rows, &[0, 1, 2]), &rows[2][3]), (list, &BIRDS.to_string()));
    assert_eq!(notes, ["warning.not-updated B"]);

    let list = table(&format!("ISBN,ISBN-10|{SIGNALS},0306406152|{MATHS},3895860921|{BIRDS},"));
    let moved = columns(&check(&list).rows, &[2, 0, 1, 3]);
    assert_eq!(columns(&check(&moved).rows, &[0, 1, 2, 3]), moved);
}

#[test]
fn the_checked_column_does_not_stand_in_for_results_that_were_deleted() {
    let list = table(&format!("ISBN-10,EAN,ISBN status|306406152,{SIGNALS},zeros-restored|3895860921,{MATHS},ok"));
    assert_eq!(columns(&check(&list).rows, &[0, 1, 2]), list);
}

#[test]
fn a_placeholder_gives_way_to_the_book_that_has_been_typed_over_it() {
    let mut copy = check(&table(&format!("ISBN|1111111111|{MATHS}"))).rows;
    copy[1][0] = SIGNALS.into();
    assert_eq!(check(&copy).rows[1], [SIGNALS, SIGNALS, "ok"]);
}

#[test]
fn what_a_person_typed_in_our_columns_is_left_and_its_row_is_named() {
    let copy = table(&format!(
        "ISBN,ISBN-13,ISBN status,ISBN suggestion,ISBN explanation|\
         {SIGNALS},{SIGNALS},ask Kim,,|\
         {MATHS},{MATHS},ok,,on order|\
         lost,see the shelf list,not-isbn,-,|\
         978080442957X,,check-digit,{BIRDS},|\
         torn,{BIRDS} (from Kim),not-isbn,,"
    ));
    let Outcome { rows, notes } = check(&copy);
    assert_eq!(rows[..3], copy[..3]);
    assert_eq!(columns(&rows, &[1, 3]), columns(&copy, &[1, 3]));
    assert_eq!(rows[5][2], "corrected");
    assert_eq!(notes, ["note.updated B C", "warning.spared 2 4 6"]);

    let mut copy =
        check_with(&columns(&copy, &[0]), |_, options| (options.suggest, options.explain) = (true, true)).rows;
    (copy[3][3], copy[4][4]) = (SIGNALS.into(), format!("{} Ask Kim.", copy[4][4]));
    let Outcome { rows, notes } = check(&copy);
    assert_eq!((rows, &notes[1]), (copy, &"warning.spared 4 5".to_string()));
}

#[test]
fn corrections_are_no_evidence_for_the_column_that_they_were_copied_from() {
    let list = table(&format!("typed,scanned|0306406153,{SIGNALS}|389586092,{MATHS}|978080442957X,{POEMS}"));
    for corrected in 1..=3 {
        let mut copy = check_with(&list, |source, _| source.columns = vec!["A".into()]).rows;
        (1..=corrected).for_each(|row| copy[row][2] = copy[row][1].clone());
        let again = check(&copy).rows;
        (1..=corrected).for_each(|row| copy[row][3] = "corrected".into());
        assert_eq!(again, copy);
        assert_eq!(check(&again).rows, copy);
    }
}

#[test]
fn results_that_no_longer_agree_with_any_column_are_neither_used_nor_overwritten() {
    let books = [SIGNALS, MATHS, POEMS, BIRDS];
    let mut copy = check(&table(&format!("ISBN|{}", books.join("|")))).rows;
    (1..=4).for_each(|row| copy[row][0] = books[row % 4].into());
    let Outcome { rows, notes } = check(&copy);
    assert_eq!((columns(&rows, &[0, 1, 2]), &notes[..]), (copy.clone(), &["warning.not-updated B C".to_string()][..]));
    assert_eq!(columns(&rows, &[3])[1..], columns(&rows, &[0])[1..]);
    let answers = compare(&copy, &table(&format!("ISBN|{SIGNALS}")), &[]).rows;
    assert_eq!(columns(&answers, &[3]), table("Match|not-found|not-found|not-found|found"));
}

#[test]
fn results_whose_column_was_deleted_are_not_overwritten_from_another() {
    let copy = table(&format!("eISBN,ISBN-13,ISBN status|{POEMS},{SIGNALS},corrected|{BIRDS},{MATHS},corrected"));
    assert_eq!(columns(&check(&copy).rows, &[0, 1, 2]), copy);
}

#[test]
fn the_book_that_we_took_from_several_is_no_correction() {
    let list = table(&format!("ISBN|{SIGNALS}; {MATHS}|{POEMS}"));
    for (several, found) in [(Several::First, "found"), (Several::All, "found"), (Several::Rows, "found|found")] {
        let copy = check_with(&list, |_, options| options.several = Some(several)).rows;
        assert_eq!(check(&copy).rows, copy, "{several:?}");
        let answers = compare(&copy, &table(&format!("ISBN|{MATHS}")), &[]).rows;
        assert_eq!(columns(&answers, &[3]), table(&format!("Match|{found}|not-found")), "{several:?}");
    }
}

#[test]
fn the_book_that_a_person_chose_from_several_is_a_correction() {
    let list = table(&format!("ISBN|{SIGNALS}; {MATHS}|{POEMS}; {BIRDS}"));
    for (taken, chosen) in [(None, SIGNALS), (None, MATHS), (Some(Several::First), MATHS)] {
        let mut copy = check_with(&list, |_, options| options.several = taken).rows;
        copy[1][1] = chosen.into();
        for several in [None, Some(Several::First)] {
            let rows = check_with(&copy, |_, options| options.several = several).rows;
            assert_eq!((&rows[1][1][..], &rows[1][2][..], &rows[2][2][..]), (chosen, "corrected", "several"));
        }
    }
}

#[test]
fn the_book_that_we_took_is_no_correction_once_its_cell_is_edited() {
    let other_books = format!("{POEMS}; {BIRDS}");
    let edited = |cell: &str, others: &str| {
        table(&format!("ISBN,ISBN-13,ISBN status|{SIGNALS},{SIGNALS},ok|{cell},{MATHS},several{others}"))
    };
    let also_taken = format!("|{other_books},{POEMS},several");
    for (copy, several, wanted) in [
        (edited("", ""), None, ["", ""]),
        (edited("978080442957X", ""), None, ["", "check-digit"]),
        (edited(&other_books, ""), Some(Several::First), [POEMS, "several"]),
        (edited(&other_books, &also_taken), None, ["", "several"]),
    ] {
        let Outcome { rows, notes } = check_with(&copy, |_, options| options.several = several);
        assert_eq!(rows[2][1..], wanted);
        assert_eq!(notes[0], "warning.overruled 3");
    }
    // Where nothing shows that a check took any, a book that the cell lacks is a person's.
    assert_eq!(check(&edited(&other_books, "")).rows[2][1..], [MATHS, "corrected"]);
}

#[test]
fn a_copy_with_no_header_gains_no_more_columns() {
    for list in [format!("a,{SIGNALS}|b,978080442957X|c,lost"), format!("a,{SIGNALS}|b,lost"), format!("a,{SIGNALS}")] {
        for (suggest, explain) in [(true, false), (false, true), (true, true)] {
            let ask = |_: &mut Source, options: &mut Check| {
                (options.suggest, options.explain, options.form) = (suggest, explain, Some(Form::Hyphens));
            };
            let copy = check_with(&table(&list), ask).rows;
            assert_eq!(check_with(&copy, ask).rows, copy);
            assert_eq!(check(&copy).rows, copy);
        }
    }
}

#[test]
fn copies_of_earlier_releases_are_brought_up_to_date_in_place() {
    for (name, first_row) in [
        ("0.4.0-checked", 1),
        ("0.4.0-checked-no-header", 0),
        ("0.5.0-checked-en", 1),
        ("0.5.0-checked-ko", 1),
        ("0.5.0-checked-no-header", 0),
    ] {
        let mut copy = file(&format!("releases/copies/{name}.csv"));
        let width = copy[0].len();
        copy[first_row + 1][1] = POEMS.into();
        copy[first_row + 4][4] = MATHS.into();
        let Outcome { rows, notes } = check(&copy);
        assert_eq!(rows[first_row + 1][4..], [POEMS, "ok", "", ""][..width - 4], "{name}");
        assert_eq!(rows[first_row + 4][4..6], [MATHS, "corrected"], "{name}");
        assert_eq!(notes, [format!("note.updated {}", ["E", "F", "G", "H"][..width - 4].join(" "))], "{name}");
    }
}

#[test]
fn another_catalogue_s_numbers_are_not_taken_for_books_whatever_their_header() {
    for header in ["bestppn", "Kennung", ""] {
        let mut list = file("files/ppn-column.csv");
        list[0][3] = header.into();
        let copy = check(&list).rows;
        assert_eq!(columns(&copy, &[4])[1..13], columns(&list, &[1])[1..13]);
        assert_eq!(copy[13][4..], ["", "issn"]);
        assert_eq!(compare(&list, &table("ISBN|0198470002"), &[]).rows[1][4], "not-found");
    }
    let only_padded = table("Title,Code|Signals,306406152|Birds,61120081");
    assert_eq!(check(&only_padded).rows[1][2], SIGNALS);
}
