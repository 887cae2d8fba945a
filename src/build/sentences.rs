//! Lists the sentences that are written into a copy's cells, in every language, so that they can be told from a
//! person's own notes. Each is cut into the pieces between its placeholders.

use std::collections::BTreeMap;
use std::{fs, io};

pub const CATALOGUES: &str = "src/languages";
const SECTIONS: [&str; 5] = ["status.", "failure.no-isbn10", "failure.no-range", "row.", "match."];

pub fn source() -> io::Result<String> {
    let mut all: Vec<Vec<String>> = Vec::new();
    for entry in fs::read_dir(CATALOGUES)? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "json") {
            let catalogue: BTreeMap<String, String> = serde_json::from_str(&fs::read_to_string(path)?)?;
            let in_copies = catalogue.iter().filter(|(key, _)| SECTIONS.iter().any(|name| key.starts_with(name)));
            all.extend(
                in_copies.map(|(_, sentence)| sentence.split(['{', '}']).step_by(2).map(String::from).collect()),
            );
        }
    }
    // Backwards, a sentence comes before any that is only its opening, and one that opens with a placeholder comes last.
    all.sort_by(|one, other| other.cmp(one));
    let entries: String = all.iter().map(|pieces| format!("&{pieces:?},")).collect();
    Ok(format!("const SENTENCES_IN_COPIES: &[&[&str]] = &[{entries}];"))
}
