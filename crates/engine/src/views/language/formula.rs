//! A language described by subwords: a short formula, and its minimal words if it is closed under subwords or
//! superwords.

use crate::sentence::Sentence;
use std::rc::Rc;

use piecewise_core::internal::{Analysis, Formula, Literal, minimal_words};
pub use piecewise_core::internal::{Closure, Token};
use piecewise_core::internal::{MOST_LITERALS, limit_in_words, spelling};
use piecewise_core::{Alphabet, Letter, theory};
use piecewise_input::recognition::{Certainty, Context, Wanted, recognise};
use piecewise_input::strings::letter_command;
use serde::{Deserialize, Serialize};

use super::picture::tried_letters;
use super::source::LanguageOptions;
use crate::query::excerpt::abridged;
use crate::query::{Failure, Job, Lane, Query};

/// The most steps that each of the searches may take.
const EFFORT: usize = 300_000_000;
/// The steps of the search for a formula are short: about 3 ns each.
const STEPS_PER_LETTER: usize = 16;
const WORDS_SHOWN: usize = 24;

/// What a view says in the place of a formula that was not found.
pub fn no_formula() -> String {
    let [steps, literals] = [EFFORT, MOST_LITERALS].map(limit_in_words);
    format!("No formula was found within the limits of {steps} steps and {literals} literals.")
}

/// Asks for a language's formula and minimal words. The inputs are the expression, the alphabet and the automaton.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FormulaQuery {
    pub source: LanguageOptions,
    /// A word to evaluate the literals on, unless this is empty.
    pub tried: String,
}

#[derive(Serialize, Deserialize)]
pub struct FormulaAnswer {
    pub h: u32,
    /// `None` past a limit.
    pub formula: Option<ShownFormula>,
    pub closure: Option<ShownClosure>,
}

#[derive(Serialize, Deserialize)]
pub struct ShownFormula {
    pub tokens: Vec<Token<ShownLiteral>>,
    /// As an expression, over the language's alphabet.
    pub text: String,
    /// What is copied: an expression that gives the same language wherever it is pasted.
    pub copied: String,
    /// No literal is longer than h, so it shows that this order is enough.
    pub is_within_h: bool,
}

#[derive(Serialize, Deserialize)]
pub struct ShownLiteral {
    pub word: String,
    pub is_required: bool,
    /// Whether the tried word meets it.
    pub holds: Option<bool>,
}

#[derive(Serialize, Deserialize)]
pub struct ShownClosure {
    pub closure: Closure,
    /// The first minimal words, and how many there are. `None` past a limit.
    pub words: Option<(Vec<String>, usize)>,
}

/// What is found of a language whose h is known. Each part is `None` past a limit.
pub struct SubwordDescription {
    h: u32,
    pub formula: Option<Formula>,
    pub closure: Option<Closure>,
    pub minimal_words: Option<Vec<Vec<Letter>>>,
}

cache_key!(DescriptionKey(LanguageOptions) => Option<SubwordDescription>);

/// `None` unless h is finite and known.
pub(super) fn describe(
    source: LanguageOptions,
    job: &mut Job,
) -> Result<Rc<Option<SubwordDescription>>, Failure> {
    job.cached(DescriptionKey(source), |job| {
        let (language, analysis) = (&source.read(job)?.language, source.analysis(job)?);
        let Analysis::Exact(found) = &*analysis else {
            return Ok(None);
        };
        job.afford(language.states().saturating_mul(language.alphabet().len()))?;
        let formula = job.bounded_at(STEPS_PER_LETTER, EFFORT, |limit| {
            Formula::of(language, found.h, limit)
        })?;
        let closure = job
            .bounded(EFFORT, |limit| Closure::of(language, found, limit))?
            .flatten();
        let listed = closure
            .map(|closure| job.bounded(EFFORT, |limit| minimal_words(language, closure, limit)));
        let minimal_words = listed.transpose()?.flatten();
        let formula = match (formula, closure.zip(minimal_words.as_ref())) {
            (None, Some((closure, words))) => job.bounded(EFFORT, |limit| {
                Formula::of_minimal_words(language, closure, words, limit)
            })?,
            (formula, _) => formula,
        };
        Ok(Some(SubwordDescription {
            h: found.h,
            formula,
            closure,
            minimal_words,
        }))
    })
}

/// Letters are written as they are, unless a paste would then take some for signs, as it does `aUb` or `eps`.
fn copied(formula: &Formula, alphabet: &Alphabet) -> String {
    let plain = formula.with_alphabet(alphabet, spelling);
    match recognise(&plain, Context::new(Wanted::Language)).certainty() {
        Certainty::Certain => plain,
        _ => formula.with_alphabet(alphabet, letter_command),
    }
}

impl Query for FormulaQuery {
    /// `None` unless h is finite and known.
    type Answer = Option<FormulaAnswer>;

    /// The search must not delay h, which is on the main lane.
    fn lane(&self) -> Lane {
        Lane::Background
    }

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let (language, description) = (
            &self.source.read(job)?.language,
            describe(self.source, job)?,
        );
        let Some(description) = &*description else {
            return Ok(None);
        };
        let tried = match self.tried.trim() {
            "" => None,
            _ => tried_letters(job, language, &self.tried)?.ok(),
        };
        let literals = description
            .formula
            .iter()
            .flat_map(Formula::literals)
            .count();
        job.afford(
            tried
                .as_ref()
                .map_or(0, |word| word.len().saturating_mul(literals)),
        )?;
        let spelt = |word: &Vec<Letter>| abridged(language.alphabet(), word);
        let shown = |&Literal {
                         ref word,
                         is_required,
                     }: &Literal| ShownLiteral {
            word: spelt(word),
            is_required,
            holds: tried
                .as_ref()
                .map(|tried| theory::is_subword(word, tried) == is_required),
        };
        let shown_formula = |formula: &Formula| ShownFormula {
            tokens: formula
                .tokens
                .iter()
                .map(|token| token.map(shown))
                .collect(),
            text: formula.text.clone(),
            copied: copied(formula, language.alphabet()),
            is_within_h: formula
                .literals()
                .all(|literal| literal.word.len() <= description.h as usize),
        };
        let words = description.minimal_words.as_ref().map(|words| {
            (
                words.iter().take(WORDS_SHOWN).map(spelt).collect(),
                words.len(),
            )
        });
        Ok(Some(FormulaAnswer {
            h: description.h,
            formula: description.formula.as_ref().map(shown_formula),
            closure: description
                .closure
                .map(|closure| ShownClosure { closure, words }),
        }))
    }
}

/// How a formula's token is said in plain words, before its word if it is a literal.
pub fn in_words(token: &Token<ShownLiteral>) -> &'static str {
    match token {
        Token::Literal(ShownLiteral {
            is_required: true, ..
        }) => "has ",
        Token::Literal(_) => "lacks ",
        Token::And => " and ",
        Token::Or => " or ",
        Token::Everything => "is any word",
        Token::Nothing => "does not exist",
        Token::Open | Token::Close => token.sign(),
    }
}

/// What leads up to L's minimal words.
pub fn closure_sentence(closure: Closure) -> Sentence {
    let template = match closure {
        Closure::Subwords => {
            "$L$ is closed under subwords, or *strictly piecewise*. Its minimal forbidden subwords:"
        }
        Closure::Superwords => {
            "$L$ is closed under superwords: a *shuffle ideal*. Its minimal members:"
        }
    };
    sentence!(template)
}
