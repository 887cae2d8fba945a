//! Makes an enum of the engine's messages in the English catalogue: `status.ok` becomes `Message::StatusOk`.

use std::collections::BTreeMap;

pub const CATALOGUE: &str = "src/languages/en.json";
const ENGINE_SECTIONS: [&str; 4] = ["status.", "slip.", "failure.", "option."];

pub fn source(catalogue: &str) -> serde_json::Result<String> {
    let sentences: BTreeMap<String, String> = serde_json::from_str(catalogue)?;
    let (mut variants, mut keys, mut texts) = (String::new(), String::new(), String::new());
    for (key, text) in sentences.iter().filter(|(key, _)| ENGINE_SECTIONS.iter().any(|name| key.starts_with(name))) {
        let name: String = key.split(['.', '-']).map(|word| word[..1].to_uppercase() + &word[1..]).collect();
        variants += &format!("{name},");
        keys += &format!("Message::{name} => {key:?},");
        texts += &format!("Message::{name} => {text:?},");
    }
    Ok(format!(
        "#[derive(Clone, Copy)] pub enum Message {{ {variants} }}
        impl Message {{
            pub fn key(self) -> &'static str {{ match self {{ {keys} }} }}
            pub fn english(self) -> &'static str {{ match self {{ {texts} }} }}
        }}"
    ))
}
