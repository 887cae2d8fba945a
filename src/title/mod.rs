//! Titles and authors: whether two titles may be one book's (`alike`), and the keys by which the same book is found under
//! another ISBN (`key` and `names`).

mod alike;
mod key;
mod letters;
mod names;
mod words;

pub(crate) use alike::may_be_same;
pub use alike::may_be_same_title;
pub(crate) use key::{Key, TitleKey};
pub(crate) use names::names_in;
pub(crate) use words::{LONGEST, Words};
