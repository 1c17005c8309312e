//! The values that a lesson's text quotes, such as `{h}`, computed for the student's own words.

use serde::{Deserialize, Serialize};

use crate::query::excerpt::{abridged, joined};
use crate::query::{Failure, Job, JointWords, Query};
use crate::sentence::{Sentence, Value};
use crate::views::language::monoid::{MonoidAnswer, MonoidQuery};
use crate::views::language::source::LanguageOptions;
use crate::views::language::verdict::{LanguageValues, VerdictQuery};
use piecewise_core::theory::{self, Census, Distance, Owner, blocks, longest};
use piecewise_core::{BigUint, Letter, Word};

/// Lessons are about short words. A fact that needs a longer one written out has no value.
const LONGEST: usize = 10_000;
const EFFORT: usize = 1_000_000;

/// Asks for a lesson's texts with their facts filled in. A text with a fact that has no value gives `None`. The
/// inputs are u, v and t.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct FactsQuery {
    pub texts: Vec<String>,
    pub k: u32,
    /// The size of the alphabet, and the bound on h.
    pub limits: (u32, u32),
    /// The texts of the language, if the lesson has one.
    pub language: Option<([String; 3], LanguageOptions)>,
}

/// What facts are about.
struct FactInputs {
    word: Word,
    /// u, v and t in one alphabet, if they are short.
    written: Option<JointWords>,
    k: u32,
    limits: (u32, u32),
    language: Option<(LanguageValues, Option<MonoidAnswer>)>,
}

type Fact = fn(&FactInputs) -> Option<Value>;

const FACTS: [(&str, Fact); 32] = [
    ("u", |s| s.spell(s.u()?)),
    ("v", |s| s.spell(s.v()?)),
    ("t", |s| s.spell(s.t()?)),
    ("k", |s| Some(s.k.into())),
    ("length", |s| number(s.word.length())),
    ("t-in-u", |s| yes_or_no(theory::is_subword(s.t()?, s.u()?))),
    ("pairs", |s| {
        number(Census::new(s.u()?, s.u()?, 2, EFFORT).count(2, Owner::Both)?)
    }),
    ("pair-list", |s| {
        let pairs = Census::new(s.u()?, s.u()?, 2, EFFORT).words(2, Owner::Both, 0..17);
        let alphabet = &s
            .written
            .as_ref()
            .filter(|_| (1..17).contains(&pairs.len()))?
            .alphabet;
        Some(Value::Word(joined(
            pairs.iter().map(|pair| abridged(alphabet, pair)),
            ",",
        )))
    }),
    ("congruent", |s| {
        yes_or_no(theory::congruent(s.u()?, s.v()?, s.k))
    }),
    ("delta", |s| finite(theory::delta(s.u()?, s.v()?))),
    ("distinguisher", |s| {
        s.spell(&theory::distinguisher(s.u()?, s.v()?)?)
    }),
    ("h", |s| Some(theory::h(s.u()?).into())),
    ("h-1", |s| Some((theory::h(s.u()?) - 1).into())),
    ("rho", |s| Some(theory::rho(s.u()?).into())),
    ("reduced", |s| yes_or_no(s.k >= theory::rho(s.u()?))),
    ("normal-form", |s| {
        s.spell(&theory::normal_form(s.u()?, s.k))
    }),
    ("shortest", |s| {
        Some(Value::count(theory::normal_form(s.u()?, s.k).len()))
    }),
    ("last", |s| s.spell(s.u()?.last_chunk::<1>()?)),
    ("r-last", |s| {
        finite(theory::r(s.u()?, s.u()?.last_chunk::<1>()?))
    }),
    ("last-witness", |s| {
        s.spell(&theory::distinguisher(
            s.u()?,
            &[s.u()?, s.u()?.last_chunk::<1>()?].concat(),
        )?)
    }),
    ("r-vector-end", |s| {
        Some(theory::r_vector(s.u()?).pop()?.into())
    }),
    ("blocks", |s| {
        Some(Value::count(s.reduction()?.blocks().count()))
    }),
    ("isolated-pairs", |s| {
        let steps = s
            .reduction()?
            .filter(|step| matches!(step, blocks::Step::Pair { .. }));
        Some(Value::count(steps.count()))
    }),
    ("blocks-rho", |s| number(s.reduction()?.finish().rho)),
    ("binary", |s| yes_or_no(s.word.alphabet().len() <= 2)),
    ("testable", |s| {
        yes_or_no(!matches!(
            s.language.as_ref()?.0,
            LanguageValues::Infinite(_)
        ))
    }),
    ("language-h", |s| match s.language.as_ref()?.0 {
        LanguageValues::Exact { h, .. } => Some(h.into()),
        _ => None,
    }),
    ("monoid-size", |s| {
        Some(Value::count(s.language.as_ref()?.1.as_ref()?.size))
    }),
    ("bound", |s| Some(s.limits.1.into())),
    ("binary-maximum", |s| {
        Some(longest::binary_maximum(s.limits.1).into())
    }),
    ("lower-bound", |s| {
        number(longest::lower_bound(s.alphabet_size()?, s.limits.1))
    }),
    ("upper-bound", |s| {
        number(longest::upper_bound(s.alphabet_size()?, s.limits.1))
    }),
];

fn number(number: BigUint) -> Option<Value> {
    Some(Value::Number(number.to_string()))
}

fn yes_or_no(holds: bool) -> Option<Value> {
    Some(Value::plain(if holds { "yes" } else { "no" }))
}

fn finite(distance: Distance) -> Option<Value> {
    if let Distance::Finite(value) = distance {
        Some(value.into())
    } else {
        None
    }
}

impl FactInputs {
    fn new(words: &[Word], k: u32, limits: (u32, u32)) -> Self {
        let is_short = words.iter().all(|word| word.length() <= LONGEST.into());
        Self {
            word: words[0].clone(),
            written: is_short.then(|| JointWords::new(words).ok()).flatten(),
            k,
            limits,
            language: None,
        }
    }

    fn text(&self, index: usize) -> Option<&[Letter]> {
        Some(self.written.as_ref()?.words.get(index)?)
    }

    fn u(&self) -> Option<&[Letter]> {
        self.text(0)
    }

    fn v(&self) -> Option<&[Letter]> {
        self.text(1)
    }

    fn t(&self) -> Option<&[Letter]> {
        self.text(2)
    }

    fn spell(&self, letters: &[Letter]) -> Option<Value> {
        Some(Value::Word(abridged(
            &self.written.as_ref()?.alphabet,
            letters,
        )))
    }

    fn reduction(&self) -> Option<blocks::Reduction> {
        blocks::lengths(&self.word, LONGEST)
            .ok()
            .map(blocks::Reduction::new)
    }

    /// The size of the alphabet, if the longest words on it are an open question.
    fn alphabet_size(&self) -> Option<u32> {
        Some(self.limits.0).filter(|letters| (3..=100).contains(letters) && self.limits.1 > 0)
    }
}

/// What stands between braces: `fact`, `fact of WORD`, or `fact|if yes|if no`.
struct Placeholder<'a> {
    fact: Fact,
    of: Option<Word>,
    choices: Option<(&'a str, &'a str)>,
}

impl<'a> Placeholder<'a> {
    fn read(text: &'a str) -> Result<Self, String> {
        let (subject, choices) = text
            .split_once('|')
            .map_or((text, None), |(name, rest)| (name, rest.split_once('|')));
        let (name, of) = subject
            .split_once(" of ")
            .map_or((subject, None), |(name, word)| (name, Some(word)));
        let found = FACTS
            .iter()
            .find(|fact| fact.0 == name)
            .ok_or_else(|| format!("there is no fact “{name}”."))?;
        let of = of
            .map(|word| {
                word.parse()
                    .map_err(|error| format!("“{word}” is no word. {error}"))
            })
            .transpose()?;
        Ok(Self {
            fact: found.1,
            of,
            choices,
        })
    }

    fn value(&self, subject: &FactInputs) -> Option<Value> {
        let own = self
            .of
            .clone()
            .map(|word| FactInputs::new(&[word], subject.k, subject.limits));
        let value = (self.fact)(own.as_ref().unwrap_or(subject))?;
        let Some((yes, no)) = self.choices else {
            return Some(value);
        };
        Some(Value::plain(if Some(value) == yes_or_no(true) {
            yes
        } else {
            no
        }))
    }
}

/// A text as a prose template and the placeholders that fill it.
fn split(text: &str) -> Result<(String, Vec<Placeholder<'_>>), String> {
    let mut parts = text.split('{');
    let (mut template, mut placeholders) =
        (parts.next().unwrap_or_default().to_owned(), Vec::new());
    for part in parts {
        let (placeholder, rest) = part.split_once('}').ok_or("a “{” is never closed.")?;
        placeholders.push(Placeholder::read(placeholder)?);
        template = template + "{}" + rest;
    }
    Ok((template, placeholders))
}

/// The text, unless it quotes something that is no fact.
pub(super) fn checked(text: &str) -> Result<String, String> {
    split(text).map(|_| text.into())
}

#[cfg(test)]
pub(super) fn names() -> [&'static str; FACTS.len()] {
    FACTS.map(|fact| fact.0)
}

fn fill(text: &str, subject: &FactInputs) -> Option<Sentence> {
    let (template, placeholders) = split(text).ok()?;
    Some(Sentence {
        template,
        values: placeholders
            .iter()
            .map(|placeholder| placeholder.value(subject))
            .collect::<Option<_>>()?,
    })
}

impl FactsQuery {
    fn language(
        &self,
        job: &mut Job,
    ) -> Result<Option<(LanguageValues, Option<MonoidAnswer>)>, Failure> {
        let Some((texts, source)) = &self.language else {
            return Ok(None);
        };
        let decide = VerdictQuery {
            source: *source,
            measure: theory::Measure::H,
            k: 0,
        };
        let texts = texts.iter().map(|text| text.as_str().into()).collect();
        job.with_texts(texts, |job| {
            Ok(Some((
                decide.answer(job)?.values,
                MonoidQuery(*source).answer(job)?,
            )))
        })
    }
}

impl Query for FactsQuery {
    type Answer = Vec<Option<Sentence>>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let words = job.words()?;
        let length = |word: &Word| {
            usize::try_from(word.length()).map_or(LONGEST, |length| length.min(LONGEST))
        };
        let facts: usize = self
            .texts
            .iter()
            .map(|text| text.matches('{').count())
            .sum();
        job.afford(facts * words.iter().map(length).sum::<usize>())?;
        let subject = FactInputs {
            language: self.language(job)?,
            ..FactInputs::new(&words, self.k, self.limits)
        };
        Ok(self.texts.iter().map(|text| fill(text, &subject)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn quote(text: &str, words: [&str; 3]) -> Option<String> {
        let subject = FactInputs::new(&words.map(|word| word.parse().unwrap()), 2, (3, 4));
        Some(joined(
            fill(text, &subject)?.values.iter().map(Value::text),
            " ",
        ))
    }

    #[test]
    fn facts_are_those_of_the_words() {
        for (text, expected) in [
            ("{u} {v} {t} {k} {length} {last}", "ABAB AABB BA 2 4 B"),
            (
                "{t-in-u} {pairs} {congruent|same|different} {delta} {distinguisher}",
                "yes 4 different 1 BA",
            ),
            (
                "{h} {h-1} {rho} {reduced} {r-last} {r-vector-end}",
                "3 2 2 yes 2 1",
            ),
            ("{blocks} {isolated-pairs} {normal-form of A^5}", "4 2 AA"),
            (
                "{pair-list} {shortest of A^5} {last-witness of AA} {blocks-rho} {binary}",
                "AA,AB,BA,BB 2 AAA 2 yes",
            ),
            ("{h of CAACBABA} {rho of CAACBABA}", "5 3"),
            (
                "{bound} {binary-maximum} {lower-bound} {upper-bound}",
                "4 7 7 26",
            ),
        ] {
            assert_eq!(
                quote(text, ["ABAB", "AABB", "BA"]).as_deref(),
                Some(expected),
                "{text}"
            );
        }
    }

    #[test]
    fn a_fact_without_a_value_drops_its_text_and_none_panics() {
        for (text, u) in [
            ("{delta}", "AABB"),
            ("{last}", ""),
            ("{blocks}", "ABC"),
            ("{h}", "A^99999999999"),
        ] {
            assert_eq!(quote(text, [u, "AABB", ""]), None, "{text}");
            names()
                .into_iter()
                .for_each(|name| drop(quote(&format!("{{{name}}}"), [u, "", ""])));
        }
    }
}
