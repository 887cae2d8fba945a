//! The engine's messages, from `src/languages/en.json`. JavaScript is sent their keys, and looks up the sentences.

include!(concat!(env!("OUT_DIR"), "/messages.rs"));
