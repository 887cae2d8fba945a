//! Whether two titles can be one book's, and which headers name a detail. The pairs are model-labelled.

mod support;

use isbn_sheets::column::detail_under;
use isbn_sheets::{Cell, may_be_same_title};
use support::utf16;

const ENGLISH: &[(&str, &str)] = &[
    ("hobbit", "The Hobbit, or There and Back Again"),
    ("Discworld 4 : Mort", "Mort (Discworld, #4)"),
    ("Les Miserables", "Les misérables"),
    ("Great Gatsby, The", "The Great Gatsby: a novel"),
    ("Harry Potter and the Sorcerer's Stone (Harry Potter, #1)", "Harry Potter & the sorcerers stone"),
    ("Pride & Prejudice", "Pride and prejudice / Jane Austen"),
    ("IT", "It: A Novel"),
    ("Emma (Penguin Classics)", "Emma"),
    ("Sapiens - A Brief History of Humankind", "Sapiens"),
    ("Catch 22", "Catch-22"),
    ("Fahrenheit 451", "Fahrenheit 451: the temperature at which book paper catches fire"),
    ("Etranger", "L'étranger"),
    ("Charlottes web", "Charlotte’s Web"),
    ("The Colour Purple", "The color purple"),
    ("Moby Dick", "Moby-Dick; or, The Whale"),
    ("Seven Habits of Highly Effective People", "The 7 habits of highly effective people"),
    ("Lord of the Rings vol. 2: The Two Towers", "The Two Towers"),
    ("Intro to Algorithms, 3rd ed.", "Introduction to algorithms"),
    ("The History of Rome", "History of Rome, Volume 1"),
    ("The Joy of Cooking", "Joy of cooking"),
    ("Persuasion", "Persuasion [large print]"),
    ("Crime and Punishmnet", "Crime and punishment"),
    ("Dune", "Dune (Dune Chronicles, Book 1)"),
    ("[Set] A Wrinkle in Time", "A wrinkle in time"),
    ("Pan Tadeusz czyli ostatni zajazd", "PAN TADEUSZ, CZYLI OSTATNI ZAJAZD NA LITWIE"),
    ("To Kill a Mocking Bird", "To kill a mockingbird"),
    ("C++ Primer", "C++ primer"),
    ("Beloved", "Beloved : a novel"),
];
const KOREAN: &[(&str, &str)] = &[
    ("(어린이를 위한)어린 왕자=The little prince", "어린왕자 :생텍쥐페리 동화"),
    ("소년이 온다", "소년이 온다 : 한강 장편소설"),
    ("작별하지않는다", "작별하지 않는다 : 한강 장편소설"),
    ("토지 1", "토지. 2 : 박경리 대하소설"),
    ("태백산맥3", "태백산맥 제3권"),
    ("세계문학전집 44 : 데미안", "데미안"),
    ("82년생 김지영", "82년생 김지영 : 조남주 장편소설"),
    ("흰", "흰 : 한강 소설"),
    ("총균쇠", "총, 균, 쇠 : 무기·병균·금속은 인류의 운명을 어떻게 바꿨는가"),
    ("[큰글자책] 불편한 편의점", "불편한 편의점 2"),
    ("마당을 나온 암탉(양장)", "마당을 나온 암탉"),
    ("Do it! 점프 투 파이썬", "(Do it!) 점프 투 파이썬 = Jump to Python"),
    ("삼국지 상", "三國志 = 삼국지"),
    ("정의란 무엇인가?", "정의란 무엇인가"),
    ("나미야 잡화점의 기적", "나미야 잡화점의 기적 : 히가시노 게이고 장편소설"),
    ("\u{110b}\u{1161}\u{1106}\u{1169}\u{11ab}\u{1103}\u{1173}", "아몬드"),
];

#[test]
fn titles_of_one_book_pass() {
    let cannot_tell = [
        ("채식주의자", "Ch'aesikchuŭija"),
        ("1984", "Nineteen Eighty-Four"),
        ("?", "Emma"),
        ("韓國의 美", "한국의 미"),
        ("EBS 수능특강 영어", "Emma"),
        ("ВОЙНА И МИР", "Война и мир"),
    ];
    for (one, other) in [ENGLISH, KOREAN, &cannot_tell].concat() {
        assert!(may_be_same_title(one, other) && may_be_same_title(other, one), "{one} | {other}");
    }
}

#[test]
fn titles_of_different_books_do_not() {
    for pairs in [ENGLISH, KOREAN] {
        let shuffled =
            pairs.iter().flat_map(|one| pairs.iter().filter(move |other| *other != one).map(|other| (one.0, other.1)));
        let passed: Vec<_> =
            shuffled.filter(|(one, other)| may_be_same_title(one, other) && !other.contains('三')).collect();
        assert!(50 * passed.len() <= pairs.len() * (pairs.len() - 1), "{passed:?}");
    }
    for (one, other) in [
        ("Emma", "Persuasion"),
        ("Emma", "Summary of Dilemmas"),
        ("1984", "Animal Farm"),
        ("Introduction to Algorithms", "Introduction to Psychology"),
        ("Organic Chemistry", "Physical Chemistry"),
        ("Organic Chemistry", "Inorganic Chemistry"),
        ("A Short History of Nearly Everything", "A Short History of Tractors in Ukrainian"),
        ("The Girl with the Dragon Tattoo", "The Girl with All the Gifts"),
        ("Harry Potter and the Goblet of Fire", "Harry Potter and the Chamber of Secrets"),
        ("The Art of War", "The Art of Loving"),
        ("나의 첫 주식 공부", "나의 첫 부동산 공부"),
        ("기차 ㄱㄴㄷ", "강아지똥"),
        ("三國志 :영웅들의 이야기", "소년이 온다"),
        ("소년이 온다 : 한강 장편소설", "작별하지 않는다 : 한강 장편소설"),
    ] {
        assert!(!may_be_same_title(one, other), "{one} | {other}");
    }
}

#[test]
fn headers_that_name_a_detail() {
    let detail = |header: &str, cell| detail_under(Cell::Text(&utf16(header)), [Cell::Number(cell)]);
    for (header, name) in [
        ("BOOK TITLE", "Title"),
        ("제목(Title)", "Title"),
        ("저 자", "Authors"),
        ("정가(원)", "Price"),
        ("Publication year", "Year"),
    ] {
        assert_eq!(detail(header, 7.0), Some(name));
    }
    for header in ["Price", "Class", "Subject", "Name", "Year", "Job title", "Title (series)", "Title 2"] {
        assert_eq!(detail(header, 7.0), None, "{header}");
    }
    assert_eq!(detail("Year", 1999.0), Some("Year"));
}
