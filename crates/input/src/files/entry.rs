//! [`ListEntry`], which the reader of each kind of list gives for each word, before the notation reads it.

#[derive(PartialEq, serde::Serialize, serde::Deserialize)]
pub struct ListEntry {
    /// The line on which it starts, counted from 1.
    pub line: usize,
    pub name: Option<String>,
    pub text: String,
}

impl ListEntry {
    pub(super) fn unnamed(line: usize, text: &str) -> Self {
        Self {
            line,
            name: None,
            text: text.into(),
        }
    }
}
