//! Cargo's build script. It writes the tables that the crate includes.

mod messages;
mod ranges;
mod sentences;

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/build");
    println!("cargo::rerun-if-changed={}", sentences::CATALOGUES);
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("messages.rs"), messages::source(&fs::read_to_string(messages::CATALOGUE)?)?)?;
    fs::write(out.join("sentences_in_copies.rs"), sentences::source()?)?;
    fs::write(out.join("ranges.rs"), ranges::table())
}
