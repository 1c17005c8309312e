//! The values that a lesson's text quotes, such as `{{h}}`, computed for the student's own words.

use piecewise_input::readings::Readings;
use serde::{Deserialize, Serialize};

use super::exercises::typed;
use crate::query::excerpt::{abridged, joined};
use crate::query::{Failure, Job, JointWords, Query};
use crate::screen::keys::LONGEST_QUOTED;
use crate::sentence::Value;
use crate::views::language::monoid::{MonoidAnswer, MonoidQuery};
use crate::views::language::source::LanguageOptions;
use crate::views::language::verdict::{LanguageValues, VerdictQuery};
use FactKind::{Distinguisher, Letters, Number, Words, YesOrNo};
use piecewise_core::internal::read_within;
use piecewise_core::notation::Options;
use piecewise_core::theory::{self, Census, Distance, Owner, blocks, longest};
use piecewise_core::{BigUint, Letter, Word};
use piecewise_input::display::clip;

/// Lessons are about short words. A fact that needs a longer one written out has no value.
const LONGEST: usize = 10_000;
const EFFORT: usize = 1_000_000;

/// Asks for the values of some groups of facts. A group with a fact that has no value gives `None`. The inputs are u, v
/// and t.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FactsQuery {
    pub facts: Vec<Vec<String>>,
    /// With this, each value says instead whether the guess is a right answer.
    pub guess: Option<String>,
    pub k: u32,
    /// The size of the alphabet, and the bound on h.
    pub limits: (u32, u32),
    /// The texts of the language, if a fact is about it.
    pub language: Option<([String; 3], LanguageOptions)>,
}

/// What facts are about.
pub struct FactInputs {
    word: Word,
    /// u, v and t in one alphabet, if they are short.
    written: Option<JointWords>,
    k: u32,
    limits: (u32, u32),
    language: Option<(LanguageValues, Option<MonoidAnswer>)>,
}

type Fact = fn(&FactInputs) -> Option<Value>;

/// What sort of value a fact has, which decides how a guess at it is given and marked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FactKind {
    Number,
    YesOrNo,
    /// The lesson's own wordings of yes and no.
    Choice([String; 2]),
    /// One word.
    Letters,
    /// Words with commas between, in any order.
    Words,
    /// A word of which any other shortest distinguisher would do as well.
    Distinguisher,
}

const LANGUAGE_FACTS: [&str; 3] = ["testable", "language-h", "monoid-size"];

pub const FACTS: [(&str, FactKind, Fact); 32] = [
    ("u", Letters, |s| s.spell(s.u()?)),
    ("v", Letters, |s| s.spell(s.v()?)),
    ("t", Letters, |s| s.spell(s.t()?)),
    ("k", Number, |s| Some(s.k.into())),
    ("length", Number, |s| number(s.word.length())),
    ("t-in-u", YesOrNo, |s| {
        yes_or_no(theory::is_subword(s.t()?, s.u()?))
    }),
    ("pairs", Number, |s| {
        number(Census::new(s.u()?, s.u()?, 2, EFFORT).count(2, Owner::Both)?)
    }),
    ("pair-list", Words, |s| {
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
    ("congruent", YesOrNo, |s| {
        yes_or_no(theory::congruent(s.u()?, s.v()?, s.k))
    }),
    ("delta", Number, |s| finite(theory::delta(s.u()?, s.v()?))),
    ("distinguisher", Distinguisher, |s| {
        s.spell(&theory::distinguisher(s.u()?, s.v()?)?)
    }),
    ("h", Number, |s| number(s.measures()?.h)),
    ("h-1", Number, |s| number(s.measures()?.h - 1u8)),
    ("rho", Number, |s| number(s.measures()?.rho)),
    ("reduced", YesOrNo, |s| {
        yes_or_no(s.k >= theory::rho(s.u()?))
    }),
    ("normal-form", Letters, |s| {
        s.spell(&theory::normal_form(s.u()?, s.k))
    }),
    ("shortest", Number, |s| {
        Some(Value::count(theory::normal_form(s.u()?, s.k).len()))
    }),
    ("last", Letters, |s| s.spell(s.u()?.last_chunk::<1>()?)),
    ("r-last", Number, |s| {
        finite(theory::r(s.u()?, s.u()?.last_chunk::<1>()?))
    }),
    ("last-witness", Distinguisher, |s| {
        s.spell(&theory::distinguisher(
            s.u()?,
            &[s.u()?, s.u()?.last_chunk::<1>()?].concat(),
        )?)
    }),
    ("r-vector-end", Number, |s| {
        Some(theory::r_vector(s.u()?).pop()?.into())
    }),
    ("blocks", Number, |s| {
        Some(Value::count(s.reduction()?.blocks().count()))
    }),
    ("isolated-pairs", Number, |s| {
        let steps = s
            .reduction()?
            .filter(|step| matches!(step, blocks::Step::Pair { .. }));
        Some(Value::count(steps.count()))
    }),
    ("blocks-rho", Number, |s| {
        number(s.reduction()?.finish().rho)
    }),
    ("binary", YesOrNo, |s| {
        yes_or_no(s.word.alphabet().len() <= 2)
    }),
    ("testable", YesOrNo, |s| {
        yes_or_no(!matches!(
            s.language.as_ref()?.0,
            LanguageValues::Infinite(_)
        ))
    }),
    ("language-h", Number, |s| match s.language.as_ref()?.0 {
        LanguageValues::Exact { h, .. } => Some(h.into()),
        _ => None,
    }),
    ("monoid-size", Number, |s| {
        Some(Value::count(s.language.as_ref()?.1.as_ref()?.size))
    }),
    ("bound", Number, |s| Some(s.limits.1.into())),
    ("binary-maximum", Number, |s| {
        Some(longest::binary_maximum(s.limits.1).into())
    }),
    ("lower-bound", Number, |s| {
        number(longest::lower_bound(s.alphabet_size()?, s.limits.1))
    }),
    ("upper-bound", Number, |s| {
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
    /// These need no word written out.
    fn measures(&self) -> Option<theory::powers::Measures> {
        theory::powers::measures(&self.word, EFFORT).ok()
    }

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

/// What stands between the braces: `fact`, `fact of WORD`, or `fact|if yes|if no`.
struct Placeholder<'a> {
    name: &'a str,
    kind: FactKind,
    fact: Fact,
    of: Option<Word>,
}

impl<'a> Placeholder<'a> {
    fn read(text: &'a str) -> Result<Self, String> {
        let (subject, choices) = text
            .split_once('|')
            .map_or((text, None), |(name, rest)| (name, Some(rest)));
        let (name, of) = subject
            .split_once(" of ")
            .map_or((subject, None), |(name, word)| (name, Some(word)));
        let name = name.trim();
        let found = FACTS.iter().find(|fact| fact.0 == name);
        let (_, kind, fact) =
            found.ok_or_else(|| format!("there is no fact “{}”.", clip(name, LONGEST_QUOTED)))?;
        let read = |word: &str| {
            let quoted = clip(word, LONGEST_QUOTED);
            let readings = Readings::default().while_typing("", word, false);
            read_within(
                &readings.prepare(word),
                readings.options(Options::default()),
                LONGEST,
            )
            .map_err(|error| format!("“{quoted}” is no word. {error}"))
        };
        let kind = match (choices.map(|choices| choices.split_once('|')), kind) {
            (None, _) => kind.clone(),
            (Some(Some((yes, no))), YesOrNo) => FactKind::Choice([yes.into(), no.into()]),
            _ => {
                return Err(
                    "only a fact that is yes or no has wordings: {{reduced|is|is not}}.".into(),
                );
            }
        };
        Ok(Self {
            name,
            kind,
            fact: *fact,
            of: of.map(read).transpose()?,
        })
    }

    /// Its value or, with a guess, whether that is right.
    fn value(&self, subject: &FactInputs, guess: Option<&str>) -> Option<Value> {
        let own = self
            .of
            .clone()
            .map(|word| FactInputs::new(&[word], subject.k, subject.limits));
        let subject = own.as_ref().unwrap_or(subject);
        let value = (self.fact)(subject)?;
        match (guess, &self.kind) {
            (Some(guess), _) => yes_or_no(
                self.is_right(subject, &value, guess.trim())
                    .unwrap_or(false),
            ),
            (None, FactKind::Choice([yes, no])) => {
                Some(Value::plain(if value.text() == "yes" { yes } else { no }))
            }
            (None, _) => Some(value),
        }
    }

    fn is_right(&self, subject: &FactInputs, value: &Value, guess: &str) -> Option<bool> {
        let names = subject
            .written
            .as_ref()
            .map(|written| written.alphabet.names());
        let letters = |text: &str| typed::word(text, names?).ok();
        let spelt = |text: &str| Some(subject.spell(&letters(text)?)?.text().to_owned());
        Some(match self.kind {
            Number => {
                guess
                    .replace([',', ' '], "")
                    .parse::<BigUint>()
                    .ok()?
                    .to_string()
                    == value.text()
            }
            YesOrNo | FactKind::Choice(_) => guess == value.text(),
            Letters => spelt(guess)? == value.text(),
            Words => {
                let given = guess.split([',', ';', ' ']).filter(|word| !word.is_empty());
                let given: Vec<String> = given.map(spelt).collect::<Option<_>>()?;
                let wanted: Vec<&str> = value.text().split(',').collect();
                given.iter().all(|word| wanted.contains(&&**word))
                    && wanted.iter().all(|&word| given.contains(&word.into()))
            }
            Distinguisher => {
                let (u, tried) = (subject.u()?, letters(guess)?);
                let v = if self.name == "distinguisher" {
                    subject.v()?.to_vec()
                } else {
                    [u, u.last_chunk::<1>()?].concat()
                };
                tried.len() == theory::distinguisher(u, &v)?.len()
                    && theory::is_subword(&tried, u) != theory::is_subword(&tried, &v)
            }
        })
    }
}

/// The kind of what stands between two braces, or why it is no fact.
pub(super) fn kind(text: &str) -> Result<FactKind, String> {
    Placeholder::read(text).map(|placeholder| placeholder.kind)
}

pub(super) fn is_name(name: &str) -> bool {
    FACTS.iter().any(|fact| fact.0 == name)
}

pub fn is_about_language(text: &str) -> bool {
    LANGUAGE_FACTS
        .iter()
        .any(|name| text.trim_start().starts_with(name))
}

fn fill(facts: &[String], subject: &FactInputs, guess: Option<&str>) -> Option<Vec<Value>> {
    facts
        .iter()
        .map(|fact| Placeholder::read(fact).ok()?.value(subject, guess))
        .collect()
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
    type Answer = Vec<Option<Vec<Value>>>;

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure> {
        let words = job.words()?;
        let length = |word: &Word| {
            usize::try_from(word.length()).map_or(LONGEST, |length| length.min(LONGEST))
        };
        // A fact about a word of its own may write that out.
        let letters: usize = words.iter().map(length).sum();
        let cost = |fact: &String| if fact.contains('^') { LONGEST } else { letters };
        job.afford(self.facts.iter().flatten().map(cost).sum())?;
        let subject = FactInputs {
            language: self.language(job)?,
            ..FactInputs::new(&words, self.k, self.limits)
        };
        Ok(self
            .facts
            .iter()
            .map(|facts| fill(facts, &subject, self.guess.as_deref()))
            .collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn quote(text: &str, words: [&str; 3]) -> Option<String> {
        let subject = FactInputs::new(&words.map(|word| word.parse().unwrap()), 2, (3, 4));
        let facts: Vec<String> = text
            .split('{')
            .skip(1)
            .map(|fact| fact.trim_end_matches([' ', '}']).into())
            .collect();
        Some(joined(
            fill(&facts, &subject, None)?.iter().map(Value::text),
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
    fn any_right_guess_is_right() {
        let subject = FactInputs::new(
            &["abab", "aabb", ""].map(|word| word.parse().unwrap()),
            2,
            (3, 4),
        );
        for (fact, right, wrong) in [
            ("h", &["3", " 03 "][..], &["2", "", "three"][..]),
            ("reduced|It is|It is not", &["yes"], &["no"]),
            (
                "distinguisher",
                &["ba", "BA", "b a"],
                &["ab", "bab", "c", "b^"],
            ),
            ("last-witness", &["bbb"], &["bb", "abb"]),
            ("normal-form of A^5", &["AA", "a^2"], &["A"]),
            (
                "pair-list",
                &["bb, ba, ab, aa"],
                &["aa, ab, ba", "aa ab ba bb b"],
            ),
        ] {
            let mark = |guess: &&str| {
                fill(&[fact.into()], &subject, Some(guess)).unwrap()[0].text() == "yes"
            };
            assert!(right.iter().all(mark) && !wrong.iter().any(mark), "{fact}");
        }
    }

    #[test]
    fn a_fact_without_a_value_drops_its_text_and_none_panics() {
        for (text, u) in [
            ("{delta}", "AABB"),
            ("{last}", ""),
            ("{blocks}", "ABC"),
            ("{delta}", "A^99999999999"),
        ] {
            assert_eq!(quote(text, [u, "AABB", ""]), None, "{text}");
            FACTS
                .iter()
                .for_each(|(name, ..)| drop(quote(&format!("{{{name}}}"), [u, "", ""])));
        }
    }
}
