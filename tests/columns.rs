//! What only a column shows.

mod support;

use isbn_sheets::audit::Audit;
use isbn_sheets::column::{
    Checker, Earlier, Heading, Hints, Layout, List, Match, Survey, find_header, lay_out, lay_out_with,
};
use isbn_sheets::{Cell, Problem, Reader};
use support::*;

fn survey_of(cells: &[(&str, usize)]) -> Survey {
    let mut survey = Survey::default();
    for &(text, times) in cells {
        let units = utf16(text);
        (0..times).for_each(|_| survey.add(Cell::Text(&units)));
    }
    survey
}

fn is_doubted(survey: &Survey, text: &str) -> bool {
    Reader::doubting(survey.doubts()).read(Cell::Text(&utf16(text))) == Some(Err(Problem::Doubtful))
}

/// Of each class, a cell that passes and one that fails.
const CLASSES: [(&str, &str); 3] =
    [("306406152", "306406153"), ("3895860921", "3895860922"), ("9788966261260", "9780306406150")];

#[test]
fn a_class_is_doubted_where_ten_fail_and_fewer_than_half_pass() {
    for (passing, failing) in CLASSES {
        for (passes, failures, expected) in [(1, 10, true), (9, 10, true), (10, 10, false), (1, 9, false)] {
            let survey = survey_of(&[(passing, passes), (failing, failures), (BOOK, 50)]);
            assert_eq!(
                CLASSES.map(|(other, _)| is_doubted(&survey, other)),
                CLASSES.map(|(other, _)| expected && other == passing)
            );
            assert_eq!(survey.summary().books as usize, 50 + if expected { 0 } else { passes });
        }
    }
}

#[test]
fn only_bare_cells_are_doubted() {
    let survey = survey_of(&CLASSES.map(|(_, failing)| (failing, 10)));
    for text in
        [" 3895860921 ", "'306406152", "306406152.0", "=\"3895860921\"", "3,895,860,921", "３８９５８６０９２１"]
    {
        assert!(is_doubted(&survey, text), "{text}");
    }
    for text in
        ["3-89586-092-1", "ISBN 3895860921", "306406152 (pbk.)", "080442957X", "80442957X", BOOK, "978-89-6626-126-0"]
    {
        assert!(!is_doubted(&survey, text), "{text}");
    }
}

#[test]
fn other_goods_and_late_cells_are_no_evidence() {
    assert!(!is_doubted(&survey_of(&[("4901234567870", 30), ("9788966261260", 1)]), "9788966261260"));
    let late = survey_of(&[("", 9), (BOOK, 24_991), ("306406153", 100)]);
    assert!(late.summary().is_settled && !is_doubted(&late, "306406152"));
}

#[test]
fn the_audit_suggests_a_doubtful_cells_reading() {
    let mut audit = Audit::doubting(survey_of(&[("306406153", 10)]).doubts());
    audit.add(Cell::Number(306406152.0));
    let report = audit.finish();
    assert_eq!((report.problems[0].status, &report.problems[0].suggestions), ("doubtful", &vec![BOOK.to_owned()]));
}

/// What the last of these cells reads as under this header: its book, or why it has none.
fn verdict(header: &str, cells: &[(&str, usize)]) -> Result<String, Problem> {
    let mut survey = Survey::under(Heading::of(Cell::Text(&utf16(header))));
    for &(text, times) in cells {
        (0..times).for_each(|_| survey.add(Cell::Text(&utf16(text))));
    }
    let last = utf16(cells[cells.len() - 1].0);
    Reader::doubting(survey.doubts()).read(Cell::Text(&last)).unwrap().map(|reading| reading.isbn.to_string())
}

#[test]
fn a_header_that_names_another_number_doubts_what_is_unlabelled() {
    for header in
        ["OCLC #", "pmid", "LCCN", "Tel.", "PhoneNumber", "Start page", "Order no", "DOI", "전화번호", "eISSN"]
    {
        for cell in ["0-306-40615-2", "306406152 (x)", "0306406152; 3895860921"] {
            assert_eq!(verdict(header, &[(cell, 1)]), Err(Problem::OtherHeader), "{header} {cell}");
        }
        for cell in ["ISBN 0306406152", "$a0306406152", BOOK, "0306406152 9780306406157"] {
            assert_eq!(verdict(header, &[(cell, 1)]).unwrap(), BOOK, "{header} {cell}");
        }
    }
    for header in ["ISBN or OCLC", "Francophone books", "To order", "Hotel", "Product page", "Code", ""] {
        assert_eq!(verdict(header, &[("0306406152", 1)]).unwrap(), BOOK, "{header}");
    }
}

#[test]
fn issns_without_their_hyphen_are_doubted() {
    const ISSN: &str = "10353046";
    assert_eq!(verdict("ISBN/ISSN", &[(ISSN, 1)]), Err(Problem::LikelyIssn));
    assert_eq!(verdict("ISBN/ISSN", &[("306406152", 1)]).unwrap(), BOOK);
    assert_eq!(verdict("", &[("306406152", 1), (ISSN, 10)]), Err(Problem::LikelyIssn));
    for (header, cells) in [
        ("ISBN", &[(ISSN, 50)][..]),
        ("", &[(ISSN, 9)]),
        ("", &[("306406152", 2), (ISSN, 19)]),
        ("", &[("61120081", 10), (ISSN, 10)]),
        ("ISSN", &[("ISBN 61120081", 1)]),
    ] {
        assert!(verdict(header, cells).is_ok(), "{header} {cells:?}");
    }
}

#[test]
fn a_column_with_hardly_any_books_doubts_what_is_unlabelled() {
    const LINK: &str = "https://a.example/0306406152";
    assert_eq!(verdict("Link", &[("x", 10), (LINK, 2)]), Err(Problem::FewBooks));
    for (header, cells) in [
        ("ISBN", &[("x", 50), (LINK, 1)][..]),
        ("Link", &[("x", 9), (LINK, 1)]),
        ("Link", &[("x", 12), (LINK, 3)]),
        ("Link", &[("x", 50), (BOOK, 1)]),
        ("Ids", &[("0306406152; 3895860921", 50), (LINK, 1)]),
    ] {
        assert_eq!(verdict(header, cells).unwrap(), BOOK, "{header} {cells:?}");
    }
}

#[test]
fn among_korean_books_an_isbn10_that_starts_11_is_doubted() {
    assert_eq!(verdict("ISBN", &[("8966261264", 2), (BOOK, 1), ("1169605885", 9)]), Err(Problem::MadeUp));
    assert!(verdict("ISBN", &[(KOREAN, 1), (BOOK, 1), ("1169605885", 1)]).is_ok());
    for cell in ["1-169-60588-5", "1169605885 9781169605886", "1169605885 9791169605885"] {
        assert!(verdict("ISBN", &[(KOREAN, 5), (cell, 1)]).is_ok(), "{cell}");
    }
    let mut reader = Reader::doubting(survey_of(&[(KOREAN, 1)]).doubts());
    assert_eq!(joined(reader.suggest(Cell::Text(&utf16("1169605885")))), KOREAN);
    assert_eq!(joined(reader.extract(Cell::Text(&utf16("1169605885, 0306406152")))), BOOK);
}

#[test]
fn a_programs_wrapper_leaves_a_number_bare() {
    let survey = survey_of(&[("np.int64(306406153)", 10), (BOOK, 50)]);
    for text in ["np.int64(306406152)", "np.float64(306406152.0)", "r'306406152'", "['306406152']"] {
        assert!(is_doubted(&survey, text), "{text}");
    }
}

#[test]
fn tables() {
    let links = format!("Title,Link{}|a,https://a.example/{BOOK}", "|a,https://a.example/x".repeat(5));
    for (table, header_row, best, books) in [
        ("Title,ISSN,ISBN|A,10353046,|B,13899457,", Some(0), Some(2), &[0, 0, 0][..]),
        ("Report|Title,DOI|A,10.1177/0973134220100404|B,10.1007/978-81-322-2126-5_16", Some(1), None, &[0, 0]),
        ("ISBN 부가기호,Code|03810,8966261264|93000,", Some(0), Some(1), &[0, 1]),
        ("Title,Ids|A,0306406152; 3895860921", Some(0), Some(1), &[0, 1]),
        ("Note,Code|ISBN on the cover,|x,0306406152", Some(0), Some(1), &[0, 1]),
        ("One,n/a|Two,0306406152", None, Some(1), &[0, 1]),
        (&links, Some(0), None, &[0, 0]),
    ] {
        let rows: Vec<Vec<_>> = table.split('|').map(|row| row.split(',').map(utf16).collect()).collect();
        let column = |i: usize| rows.iter().map(|row| Cell::Text(row.get(i).map_or(&[], |text| text))).collect();
        let layout = lay_out(&(0..books.len()).map(column).collect::<Vec<_>>());
        assert_eq!((layout.header_row, layout.best, &layout.books[..]), (header_row, best, books), "{table}");
    }
}

#[test]
fn headers() {
    for (cells, expected) in [
        (&["Stock list", "", "ISBN", BOOK][..], Some((2, true))),
        (&["ISBN list", "", "Code", BOOK], Some((2, false))),
        (&["2026", "Print ISBN-13:", "ask Kim", BOOK], Some((1, true))),
        (&["도서 목록", "국제표준도서번호", "없음", BOOK], Some((1, true))),
        (&["No.", "n/a", BOOK], Some((0, false))),
        (&["Title", "Dune", "Emma"], Some((0, false))),
        (&["ISBN pending", "#N/A", "?", BOOK, "ISBN"], None),
        (&["0306406155", "oops", BOOK], None),
        (&["ISBN(없음 시 공란)", "없음", BOOK], Some((0, true))),
        (&["ISBN - leave blank if unknown", "", BOOK], Some((0, true))),
        (&["ISBN (pending)", "ISBN 없음", BOOK], None),
        (&["Link", "https://a.example/x", "10.1177/0973134220100404", "see Kim", BOOK], Some((0, false))),
        (&["Pages", "front matter", "14020-14023"], Some((0, false))),
        (&["ردمك", BOOK], Some((0, true))),
    ] {
        let texts: Vec<_> = cells.iter().map(|text| utf16(text)).collect();
        let header = find_header(texts.iter().map(|text| Cell::Text(text)));
        assert_eq!(header.map(|header| (header.index, header.names_isbn)), expected, "{cells:?}");
    }
}

#[test]
fn matching() {
    let mut list = List::default();
    for text in ["", "1111111111", "Order 080442957X", "3895860921; 0306406155; 9791169605885", "306406152", BOOK] {
        list.add(Cell::Text(&utf16(text)));
    }
    let index = list.index();
    for (text, expected) in [
        (BOOK, Some(Match::At(4))),
        (KOREAN, Some(Match::At(3))),
        ("0306406152, 3895860921", Some(Match::At(3))),
        (BOOK_X, Some(Match::Missing)),
        ("1111111111", Some(Match::Missing)),
        ("0306406155", Some(Match::Unreadable(Problem::CheckDigit))),
        ("0306406155, 3895860922", Some(Match::Unreadable(Problem::Several))),
        (" ", None),
    ] {
        assert_eq!(index.find(&mut Reader::default(), Cell::Text(&utf16(text))), expected, "{text}");
    }
}

fn layout_of(table: &str, hints: Hints) -> Layout {
    let rows: Vec<Vec<_>> = table.split('|').map(|row| row.split(',').map(utf16).collect()).collect();
    let column = |i: usize| rows.iter().map(|row| Cell::Text(row.get(i).map_or(&[], |text| text))).collect();
    lay_out_with(&(0..rows.iter().map(Vec::len).max().unwrap()).map(column).collect::<Vec<_>>(), hints)
}

#[test]
fn the_other_columns_show_whether_a_row_is_the_header_or_a_book() {
    let far_down = format!("{}Title,ISBN|Emma,0306406152", "A note,|".repeat(40));
    for (table, header_row) in [
        ("Title,Barcode|Emma,out of print|Dune,0306406152", Some(0)),
        ("Title,Ours|Emma,withdrawn|Dune,0306406152", Some(0)),
        ("Emma,not yet assigned|Dune,0306406152", None),
        ("Emma,Jane Austen,ask the publisher|Dune,Frank Herbert,0306406152", None),
        ("Emma,1815,withdrawn|Dune,1965,0306406152", None),
        ("Buch,Jahr,unsere Kennung|Dune,1965,0306406152", Some(0)),
        ("Tytuł,Kod|Dune,0306406152", Some(0)),
        ("Title,Author,|Dune,Frank Herbert,0306406152", Some(0)),
        (&far_down, Some(40)),
    ] {
        for (column, is_pasted) in [(None, false), (None, true), (layout_of(table, Hints::default()).best, false)] {
            let hints = Hints { column: column.map(|column| column as usize), is_pasted, header_row: None };
            assert_eq!(layout_of(table, hints).header_row, header_row, "{table} {hints:?}");
        }
    }
}

#[test]
fn a_copy_s_columns_are_known_and_never_taken_for_the_isbns_while_their_source_is_there() {
    for (table, best, source) in [
        ("ISBN,ISBN-13,ISBN status,ISBN suggestion|978080442957X,,check-digit,9780804429573", 0, Some(0)),
        ("Code,ISBN-10,ISBN status|oops,0306406152,corrected|306406152,0306406152,zeros-restored", 0, Some(0)),
        ("ISBN-13,ISBN-13 (2),ISBN status|9780306406157,9780306406157,ok", 0, Some(0)),
        ("ISBN,eISBN,ISBN-13,ISBN status|0306406152,3895860921,9783895860928,ok|080442957X,,,", 1, Some(1)),
        ("306406152,9780306406157,zeros-restored|0306406153,9783895860928,check-digit", 0, Some(0)),
        ("Title,ISBN-13,ISBN status,ISBN suggestion|a,,length,9780804429573|b,9780306406157,ok,", 1, None),
    ] {
        let layout = layout_of(table, Hints::default());
        assert_eq!((layout.best, layout.results[0].source), (Some(best), source), "{table}");
    }
}

#[test]
fn what_a_person_entered_stays_only_where_the_cell_gives_no_book() {
    for (cells, code, written, is_named) in [
        ([BOOK, OTHER, "ok"], "ok", BOOK, true),
        ([BOOK, OTHER, "corrected"], "ok", BOOK, true),
        (["0306406153", OTHER, "check-digit"], "corrected", OTHER, false),
        (["0306406153", "3-89586-092-1", "corrected"], "corrected", OTHER, false),
        (["", OTHER, ""], "corrected", OTHER, false),
        (["1111111111", OTHER, "placeholder"], "corrected", OTHER, false),
        (["1111111111", "9781111111113", "placeholder"], "placeholder", "9781111111113", false),
        (["0306406153", OTHER, "ok"], "check-digit", "", true),
        (["0306406153", "3895860922", "check-digit"], "check-digit", "", true),
    ] {
        let texts = cells.map(utf16);
        let mut checker = Checker::of(&[(0, Default::default())]);
        checker.earlier = Some(Earlier { result: 1, status: Some(2) });
        let result = checker.check(0, &mut texts.each_ref().map(|text| Cell::Text(text)), None);
        let found = (result.status.unwrap().code(), joined(result.written.clone()), result.overrules_earlier);
        assert_eq!(found, (code, written.into(), is_named), "{cells:?}");
    }
}
