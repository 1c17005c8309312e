//! One word of a list, as text.

#[derive(PartialEq, serde::Serialize, serde::Deserialize)]
pub struct ListEntry {
    /// Where it starts, from 1.
    pub line: usize,
    pub name: Option<String>,
    pub text: String,
}
