//! What a workbook's number means. Its format may add zeros or make it a date, but never takes a digit away.

use super::dates;
use super::grid::Value;
use crate::table::Kind;

#[derive(Clone, Default)]
pub enum NumberFormat {
    #[default]
    Plain,
    Date {
        has_day: bool,
    },
    Duration,
    /// At least so many digits before the point, and after it.
    Padded {
        whole: usize,
        decimals: usize,
    },
    /// Digits among other marks, as in `0-000-00000-0`. `None` is a place for a digit.
    Pattern(Vec<Option<char>>),
}

impl NumberFormat {
    /// One that a workbook need not spell out. Those from 27 on differ between East Asian countries.
    pub fn built_in(id: u32) -> NumberFormat {
        match id {
            46 | 79 => NumberFormat::Duration,
            18..=21 | 32 | 33 | 45 | 47 | 75 | 76 | 78 | 80 => NumberFormat::Date { has_day: false },
            14..=17 | 22 | 27..=36 | 50..=58 | 71..=81 => NumberFormat::Date { has_day: true },
            _ => NumberFormat::Plain,
        }
    }

    pub fn parse(code: &str) -> NumberFormat {
        let marks = marks_of(code);
        let signs: String =
            marks.iter().filter(|(_, is_literal)| !is_literal).map(|(c, _)| c.to_ascii_lowercase()).collect();
        let lower = code.to_ascii_lowercase();
        if ["[h]", "[hh]", "[m]", "[mm]", "[s]", "[ss]"].iter().any(|unit| lower.contains(unit)) {
            return NumberFormat::Duration;
        }
        let letters = ["general", "g/표준", "g/標準", "g/通用格式", "standard", "am/pm", "e+", "e-"]
            .iter()
            .fold(signs.clone(), |rest, word| rest.replace(word, ""));
        if letters.contains(['d', 'm', 'y', 'h', 's', 'e']) {
            return NumberFormat::Date { has_day: letters.contains(['d', 'y', 'e']) };
        }
        let (whole, decimals) = signs.split_once('.').unwrap_or((&signs, ""));
        let zeros = whole.matches('0').count();
        if zeros < 2 || signs.contains(['%', '/', 'e', ',']) {
            NumberFormat::Plain
        } else if zeros == whole.len() && marks.len() == signs.len() && decimals.chars().all(|c| "0#?".contains(c)) {
            NumberFormat::Padded { whole: zeros, decimals: decimals.matches('0').count() }
        } else if signs.contains('.') {
            NumberFormat::Plain
        } else {
            let places = marks.into_iter().filter(|&mark| mark != ('#', false));
            NumberFormat::Pattern(places.map(|mark| (mark != ('0', false)).then_some(mark.0)).collect())
        }
    }

    pub fn apply(&self, number: f64, is_1904: bool) -> Value {
        let date = match *self {
            NumberFormat::Duration => Some(dates::duration(number)),
            NumberFormat::Date { has_day }
                if (0.0..1.0).contains(&number) && (!has_day || !is_1904 && number > 0.0) =>
            {
                Some(dates::duration(number))
            }
            NumberFormat::Date { .. } => dates::date(number, is_1904),
            _ => None,
        };
        if let Some(text) = date {
            return (text, Kind::Date);
        }
        let plain =
            if number.fract() == 0.0 && number.abs() < 1e15 { (number as i64).to_string() } else { number.to_string() };
        match self.with_zeros(&plain).filter(|text| *text != plain) {
            Some(text) => (text, Kind::Code(number)),
            None => (plain, Kind::Number(number)),
        }
    }

    fn with_zeros(&self, plain: &str) -> Option<String> {
        match self {
            &NumberFormat::Padded { whole, decimals } => {
                let digits = plain.trim_start_matches('-');
                let (left, right) = digits.split_once('.').unwrap_or((digits, ""));
                let text = format!("{}{left:0>whole$}.{right:0<decimals$}", &plain[..plain.len() - digits.len()]);
                Some(text.trim_end_matches('.').into())
            }
            NumberFormat::Pattern(places) if crate::table::is_digits(plain) => {
                let zeros = places
                    .iter()
                    .filter(|place| place.is_none())
                    .count()
                    .checked_sub(plain.len())
                    .filter(|&zeros| zeros > 0)?;
                let mut digits = std::iter::repeat_n('0', zeros).chain(plain.chars());
                Some(
                    places.iter().filter_map(|place| place.or_else(|| digits.next())).collect::<String>().trim().into(),
                )
            }
            _ => None,
        }
    }
}

/// The characters of a format's first section, each with whether it is quoted. Colours and padding are left out.
fn marks_of(code: &str) -> Vec<(char, bool)> {
    let (mut marks, mut characters) = (Vec::new(), code.chars());
    while let Some(c) = characters.next() {
        match c {
            ';' => break,
            '"' => marks.extend(characters.by_ref().take_while(|&c| c != '"').map(|c| (c, true))),
            '\\' => marks.extend(characters.next().map(|c| (c, true))),
            '[' => _ = characters.by_ref().find(|&c| c == ']'),
            '_' | '*' => _ = characters.next(),
            _ => marks.push((c, false)),
        }
    }
    marks
}
