//! Questions about a language. Their inputs are its expression, the further letters of its
//! alphabet, and the text of an automaton, which takes the expression's place unless it is empty.

mod alphabet;
#[cfg(test)]
mod copy_tests;
pub mod doubt;
mod draw_automaton;
mod draw_monoid;
pub mod ends;
pub mod export;
pub mod formula;
pub mod monoid;
pub mod picture;
pub mod samples;
pub mod source;
pub mod state;
#[cfg(test)]
mod tests;
pub mod verdict;

serve! {
    monoid::MonoidQuery,
    ends::EndsQuery,
    export::LanguageExportQuery,
    formula::FormulaQuery,
    picture::AutomatonPictureQuery,
    samples::FirstWordsQuery,
    source::LanguageOptions,
    verdict::VerdictQuery,
}
