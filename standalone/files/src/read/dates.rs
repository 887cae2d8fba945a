//! Between a workbook's count of days and ISO text, such as `2023-03-15 09:05:00`.

use rust_xlsxwriter::ExcelDateTime;

const DAY_MS: i64 = 86_400_000;
/// From 1 March of the year 0 to 30 December 1899, and to 1 January 1904.
const START_1900: i64 = 693_899;
const START_1904: i64 = START_1900 + 1462;

/// Hours may run past 24.
pub fn duration(days: f64) -> String {
    let ms = (days * DAY_MS as f64).round() as i64;
    format!("{}{}", if ms < 0 { "-" } else { "" }, clock(ms.saturating_abs()))
}

/// `None` if no calendar reaches that far.
pub fn date(days: f64, is_1904: bool) -> Option<String> {
    let ms = (days.abs() < 4e6).then(|| (days * DAY_MS as f64).round() as i64)?;
    // Excel counts a 29 February 1900, which never was.
    let start = if is_1904 { START_1904 } else { START_1900 + i64::from((1.0..60.0).contains(&days)) };
    let (year, month, day) = civil(start + ms.div_euclid(DAY_MS));
    let time = Some(ms.rem_euclid(DAY_MS)).filter(|&ms| ms > 0).map(|ms| format!(" {}", clock(ms)));
    (0..=9999).contains(&year).then(|| format!("{year:04}-{month:02}-{day:02}{}", time.unwrap_or_default()))
}

fn clock(ms: i64) -> String {
    let fraction = if ms % 1000 == 0 { String::new() } else { format!(".{:03}", ms % 1000) };
    format!("{:02}:{:02}:{:02}{fraction}", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60)
}

/// The calendar repeats every 400 years, and a year that starts in March has its leap day last.
fn civil(days: i64) -> (i64, i64, i64) {
    let (cycle, day) = (days.div_euclid(146_097), days.rem_euclid(146_097));
    let year = (day - day / 1460 + day / 36_524 - day / 146_096) / 365;
    let day = day - (365 * year + year / 4 - year / 100);
    let month = (5 * day + 2) / 153;
    (400 * cycle + year + i64::from(month >= 10), (month + 2) % 12 + 1, day - (153 * month + 2) / 5 + 1)
}

/// What a file stores as `2023-03-15T09:05:00.000`.
pub fn tidied(iso: &str) -> String {
    let text = iso.trim_end_matches('Z').trim_start_matches('T');
    let text = text
        .split_once('.')
        .filter(|(_, fraction)| fraction.bytes().all(|c| c == b'0'))
        .map_or(text, |(whole, _)| whole);
    text.strip_suffix("T00:00:00").unwrap_or(text).replace('T', " ")
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Date,
    DateAndTime,
    Time,
}

/// The count of days for such text, unless Excel has no such date.
pub fn days_of(text: &str) -> Option<(f64, Shape)> {
    let time = |text: &str| {
        let [hours, minutes, seconds] = text.split(':').collect::<Vec<_>>()[..] else { return None };
        let seconds = seconds.parse::<f64>().ok().filter(|seconds| (0.0..60.0).contains(seconds))?;
        let minutes = minutes.parse::<u8>().ok().filter(|&minutes| minutes < 60)?;
        Some((f64::from(hours.parse::<u32>().ok()?) * 3600.0 + f64::from(minutes) * 60.0 + seconds) / 86_400.0)
    };
    let [b'0'..=b'9', _, _, _, b'-', _, _, b'-', _, b'0'..=b'9', ..] = text.as_bytes() else {
        return Some((time(text)?, Shape::Time));
    };
    let day = ExcelDateTime::from_ymd(text[..4].parse().ok()?, text[5..7].parse().ok()?, text[8..10].parse().ok()?)
        .ok()?
        .to_excel();
    match &text[10..] {
        "" => Some((day, Shape::Date)),
        rest => Some((day + time(rest.strip_prefix(' ')?)?, Shape::DateAndTime)),
    }
}
