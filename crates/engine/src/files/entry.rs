//! One word of a list, as text.

#[derive(PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Entry {
    /// Where it starts, from 1.
    pub line: usize,
    pub name: Option<String>,
    pub text: String,
}
