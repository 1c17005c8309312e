//! Keeping a cell from being run as a formula, on the way into a spreadsheet and back.
//!
//! The export calls [`guard`] on each cell that it writes, and `files::table` calls `unguard` on each word it reads.

/// A cell that starts with one of these would be run as a formula, or lose its apostrophe.
/// Spreadsheets in East Asian locales obey the full-width signs too.
const RISKY: [char; 11] = ['=', '+', '-', '@', '＝', '＋', '－', '＠', '\t', '\r', '\''];

fn is_risky(text: &str) -> bool {
    text.trim_start_matches([' ', '\n', '\u{3000}'])
        .starts_with(RISKY)
}

/// Puts an apostrophe before a risky cell.
pub fn guard(cell: String) -> String {
    if is_risky(&cell) {
        format!("'{cell}")
    } else {
        cell
    }
}

/// Undoes [`guard`].
pub(crate) fn unguard(cell: &str) -> &str {
    cell.strip_prefix('\'')
        .filter(|rest| is_risky(rest))
        .unwrap_or(cell)
}
