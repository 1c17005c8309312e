//! One word of a list, as text.

pub struct Entry {
    /// Where it starts, from 1.
    pub line: usize,
    pub name: Option<String>,
    pub text: String,
}
