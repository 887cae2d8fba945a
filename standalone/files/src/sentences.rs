//! The sentences that go into a copy's cells, in the user's language.

use serde::Deserialize;
use std::collections::HashMap;
use std::sync::LazyLock;

static ENGLISH: LazyLock<HashMap<String, String>> =
    LazyLock::new(|| serde_json::from_str(include_str!("../../../src/languages/en.json")).unwrap_or_default());

/// One language's catalogue from `src/languages`. English stands in for what it lacks.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Sentences(pub HashMap<String, String>);

impl Sentences {
    pub(crate) fn get(&self, key: &str) -> &str {
        self.0.get(key).or_else(|| ENGLISH.get(key)).map_or("", String::as_str)
    }

    /// Adds a sentence to `text`, with these values for its placeholders.
    pub(crate) fn push(&self, text: &mut String, key: &str, values: &[(&str, &str)]) {
        text.extend((!text.is_empty()).then_some(' '));
        let mut rest = self.get(key);
        while let Some((before, (name, after))) =
            rest.split_once('{').and_then(|(before, rest)| Some((before, rest.split_once('}')?)))
        {
            text.extend([before, values.iter().find(|(own, _)| *own == name).map_or("", |(_, value)| value)]);
            rest = after;
        }
        *text += rest;
    }
}
