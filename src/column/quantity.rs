//! How many copies a cell of quantities stands for.

use super::header_words::folded;
use crate::Cell;

/// `3`, `3권`, `1,200` or `2.0`. A blank is one copy. A cell with no single number gives `None`, and so do `#DIV/0!`
/// and `1.200`, which may be a thousand and more.
pub fn quantity_in(cell: Cell) -> Option<f64> {
    if let Cell::Number(number) = cell {
        return Some(number).filter(|number| number.is_finite());
    }
    let text = folded(cell);
    let Some(start) = text.iter().position(u8::is_ascii_digit).filter(|_| !text.starts_with(b"#")) else {
        return (cell != Cell::Other && text.trim_ascii().is_empty()).then_some(1.0);
    };
    let number = &text[start..=text.iter().rposition(u8::is_ascii_digit)?];
    let (mut value, mut unit) = (0.0, None::<f64>);
    for (at, &c) in number.iter().enumerate() {
        let digits_after = || number[at + 1..].iter().take_while(|c| c.is_ascii_digit()).count();
        match c {
            b'0'..=b'9' => (value, unit) = (10.0 * value + f64::from(c - b'0'), unit.map(|unit| 10.0 * unit)),
            b',' | b' ' if unit.is_none() && digits_after() == 3 => {}
            b'.' if digits_after() == 3 => return None,
            b'.' | b',' if unit.is_none() => unit = Some(1.0),
            _ => return None,
        }
    }
    let sign = if text[..start].trim_ascii() == b"-" { -1.0 } else { 1.0 };
    Some(sign * value / unit.unwrap_or(1.0)).filter(|number| number.is_finite())
}
