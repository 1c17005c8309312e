//! Turns a language's three texts into a [`Language`], and caches it. Every query that needs the language starts with
//! [`LanguageOptions::read`] or [`LanguageOptions::analysis`].

use std::collections::BTreeSet;
use std::rc::Rc;

use piecewise_core::internal::limit_in_words;
use piecewise_core::internal::{Analysis, EFFORT, Plus, analyse, from_expression, read_expression};
use piecewise_core::language::{Error, Language};
use serde::{Deserialize, Serialize};

use super::alphabet::declared_letters;
use super::ends::question;
use crate::query::excerpt::first_letters;
use crate::query::fault::Fault;
use crate::query::{Failure, Job, Query};
use piecewise_input::display::{clip, visible};
use piecewise_input::files::att::{AttAutomaton, Labels};
use piecewise_input::import::standing_refusal;
use piecewise_input::odd_signs::standing_out;
use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;

/// The most bytes in an expression.
const LONGEST_EXPRESSION: usize = 1_000_000;
/// What a byte of an expression costs, in letters.
const BYTE_COST: usize = 8;

/// The choices that a language's texts leave open. As a query it asks how the texts were read. The inputs are the
/// expression, the alphabet and the automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LanguageOptions {
    pub plus: Plus,
    pub labels: Labels,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct LanguageDescription {
    /// The expression in textbook signs.
    pub reading: Option<String>,
    /// What `+` was taken for, if it could have meant the other thing.
    pub plus_taken_for: Option<Plus>,
    /// The expression's signs that are neither operators nor declared letters.
    pub odd_signs: Vec<String>,
    /// What an automaton's labels could be instead of letters.
    pub other_labels: Option<Labels>,
    pub alphabet: Vec<String>,
    pub letters: usize,
    pub states: usize,
}

impl LanguageDescription {
    /// What to say beside the value, if the expression has odd signs.
    pub fn odd_signs_warning(&self) -> Option<String> {
        let signs: Vec<String> = self
            .odd_signs
            .iter()
            .map(|sign| format!("“{}”", visible(sign)))
            .collect();
        match &signs[..] {
            [] => None,
            [sign] => Some(format!(
                "{sign} is no operator here. If it is a letter, add it to the alphabet."
            )),
            _ => Some(format!(
                "{} are no operators here. If they are letters, add them to the alphabet.",
                signs.join(", ")
            )),
        }
    }
}

pub struct ParsedLanguage {
    pub language: Language,
    description: LanguageDescription,
}

cache_key!(LanguageKey(LanguageOptions) => Result<Rc<ParsedLanguage>, Fault>);
cache_key!(AnalysisKey(LanguageOptions) => Analysis);

impl LanguageOptions {
    fn build(
        self,
        texts: [&Text; 3],
        limit: usize,
    ) -> Result<(Result<Language, Error>, LanguageDescription), Fault> {
        let [expression, alphabet, automaton] = texts;
        let mut description = LanguageDescription::default();
        if !automaton.is_empty() {
            let machine = AttAutomaton::read(automaton)
                .map_err(|(message, span)| Fault::at(message, span, automaton))?;
            if let Some(question) = question(&machine) {
                return Err(Fault::of_whole(question.into()));
            }
            description.other_labels = machine.other_labels();
            let has_long_letters = description
                .other_labels
                .is_some_and(|other| other != Labels::Signs);
            let further = declared_letters(alphabet, has_long_letters)?;
            let further: Vec<&str> = further.iter().map(String::as_str).collect();
            return Ok((machine.language(self.labels, &further, limit), description));
        }
        if expression.len() > LONGEST_EXPRESSION {
            return Err(Fault::of_whole(format!(
                "This expression passes the limit of {} bytes.",
                limit_in_words(LONGEST_EXPRESSION)
            )));
        }
        if let Some(refusal) = standing_refusal(expression, Wanted::Language) {
            return Err(Fault::of_whole(refusal));
        }
        let expression = &*expression.readings().prepare(expression);
        let tree = match read_expression(expression, self.plus) {
            Ok(tree) => tree,
            Err(Error::Syntax { message, span, .. }) => {
                return Err(Fault::at(message, span, expression));
            }
            Err(error) => return Ok((Err(error), description)),
        };
        (description.reading, description.plus_taken_for) =
            (Some(clip(&tree.to_string(), 60)), tree.doubt);
        let further = declared_letters(alphabet, expression.contains(r"\letter"))?;
        // The lexer has judged the symbols, since it knows which were escaped. A letter given by its number was meant.
        let is_typed_letter =
            |sign: &&str| sign.starts_with(char::is_alphanumeric) && expression.contains(sign);
        let odd_letters = standing_out(tree.letters.iter().map(String::as_str))
            .into_iter()
            .filter(is_typed_letter);
        let odd: BTreeSet<String> = tree
            .odd_signs
            .iter()
            .cloned()
            .chain(odd_letters.map(String::from))
            .collect();
        description.odd_signs = first_letters(odd.iter().filter(|sign| !further.contains(sign)));
        let further: Vec<&str> = further.iter().map(String::as_str).collect();
        Ok((from_expression(&tree, &further, limit), description))
    }

    fn language_or_fault(
        self,
        job: &mut Job,
    ) -> Result<Rc<Result<Rc<ParsedLanguage>, Fault>>, Failure> {
        job.cached(LanguageKey(self), |job| {
            let texts = job.inputs.all();
            job.afford(BYTE_COST * texts.iter().map(|text| text.len()).sum::<usize>())?;
            let limit = job.effort(EFFORT);
            let (language, description) = match self.build(texts, limit) {
                Ok((Err(Error::TooMuchWork), _)) if limit < EFFORT => return Err(Failure::Heavy),
                Ok((Ok(language), description)) => (language, description),
                Ok((Err(error), _)) => return Ok(Err(Fault::of_whole(error.to_string()))),
                Err(fault) => return Ok(Err(fault)),
            };
            let description = LanguageDescription {
                alphabet: first_letters(language.alphabet().names()),
                letters: language.alphabet().len(),
                states: language.states(),
                ..description
            };
            Ok(Ok(Rc::new(ParsedLanguage {
                language,
                description,
            })))
        })
    }

    /// The language of the job's inputs. An error in a text is [`Failure::Unreadable`], since the field shows it.
    pub fn read(self, job: &mut Job) -> Result<Rc<ParsedLanguage>, Failure> {
        (*self.language_or_fault(job)?)
            .clone()
            .map_err(|_| Failure::Unreadable)
    }

    /// Its h and ρ, bounds on them, or why they are infinite.
    pub fn analysis(self, job: &mut Job) -> Result<Rc<Analysis>, Failure> {
        job.cached(AnalysisKey(self), |job| {
            let (read, limit) = (self.read(job)?, job.effort(EFFORT));
            match analyse(&read.language, limit) {
                // A worker may find exact values where the page's budget gave only bounds.
                Ok(Analysis::Bounded(_)) | Err(_) if limit < EFFORT => Err(Failure::Heavy),
                outcome => outcome.map_err(|_| {
                    Failure::Refused(format!(
                        "Deciding this language passes the limit of {} steps.",
                        limit_in_words(EFFORT)
                    ))
                }),
            }
        })
    }
}

impl Query for LanguageOptions {
    type Answer = Result<LanguageDescription, Fault>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        Ok((*self.language_or_fault(job)?)
            .clone()
            .map(|read| read.description.clone()))
    }
}
