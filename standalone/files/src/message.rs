//! What the engine has to say, as keys of the catalogues in `standalone/languages`.

use serde::Serialize;
use std::collections::BTreeMap;
use tsify::Tsify;

/// A list names so many, and counts the rest.
const MOST_LISTED: usize = 30;

/// A sentence that has not been put into any language.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Message {
    /// Those that start `unreadable.` follow the words "Cannot read FILE:".
    pub key: &'static str,
    /// For its placeholders.
    #[tsify(type = "Record<string, Value>")]
    pub values: BTreeMap<&'static str, Value>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(untagged)]
pub enum Value {
    Text(String),
    Number(u32),
    List { items: Vec<String>, more: u32 },
    Message(Box<Message>),
}

impl Message {
    pub(crate) fn new(key: &'static str) -> Message {
        Message { key, values: BTreeMap::new() }
    }

    /// A message that names some rows, if there are any.
    pub(crate) fn about_rows(key: &'static str, rows: &[usize]) -> Option<Message> {
        (!rows.is_empty()).then(|| Message::new(key).with_list("rows", rows))
    }

    /// Whether it says that a file or a sheet could not be read at all.
    pub(crate) fn is_about_reading(&self) -> bool {
        self.key.starts_with("unreadable.")
    }

    pub(crate) fn with(self, name: &'static str, text: impl ToString) -> Message {
        self.with_value(name, Value::Text(text.to_string()))
    }

    pub(crate) fn with_count(self, count: usize) -> Message {
        self.with_value("count", Value::Number(count as u32))
    }

    /// Also gives their count.
    pub(crate) fn with_list<T: ToString>(self, name: &'static str, all: &[T]) -> Message {
        let items: Vec<_> = all.iter().take(MOST_LISTED).map(T::to_string).collect();
        let more = (all.len() - items.len()) as u32;
        self.with_value(name, Value::List { items, more }).with_count(all.len())
    }

    pub(crate) fn with_message(self, name: &'static str, message: Message) -> Message {
        self.with_value(name, Value::Message(Box::new(message)))
    }

    fn with_value(mut self, name: &'static str, value: Value) -> Message {
        self.values.insert(name, value);
        self
    }
}

/// Why a pass over the rows ended early.
#[derive(Debug)]
pub enum Stop {
    /// The rest is not needed.
    Enough,
    /// Something was learnt that changes the rows already passed.
    ReadAgain,
    Failed(Message),
}

impl Stop {
    /// For a verb's caller, whom only a failure can reach.
    pub fn into_message(self) -> Message {
        match self {
            Stop::Failed(message) => message,
            Stop::Enough | Stop::ReadAgain => {
                unreachable!("a scan deals with the one, and `until_settled` with the other")
            }
        }
    }
}

pub type Result<T> = std::result::Result<T, Stop>;

pub fn failure(key: &'static str) -> Stop {
    Stop::Failed(Message::new(key))
}

pub fn damaged() -> Stop {
    failure("unreadable.damaged")
}

impl From<Message> for Stop {
    fn from(message: Message) -> Stop {
        Stop::Failed(message)
    }
}

/// A host that fails to read or write knows why, and says that instead.
macro_rules! counts_as_damage {
    ($($error:ty),*) => {
        $(impl From<$error> for Stop {
            fn from(_: $error) -> Stop {
                damaged()
            }
        })*
    };
}

counts_as_damage!(
    std::io::Error,
    std::str::Utf8Error,
    quick_xml::Error,
    zip::result::ZipError,
    rust_xlsxwriter::XlsxError
);
