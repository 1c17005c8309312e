//! The [`Query`] trait, and the [`Engine`] that answers queries within a budget.
//!
//! A front end calls [`Engine::answer`] with a query and its [`Inputs`]. The query gets a [`Job`], from which it
//! takes what queries share and the engine caches: the parsed word, the word written out, its survey. Before any
//! costly work it calls [`Job::afford`]. If that fails with [`Failure::Heavy`], the page sends the same query to a
//! worker.

use std::rc::Rc;

use num_traits::ToPrimitive;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::cache::{Cache, CacheKey};
use super::fault::Fault;
use piecewise_core::internal::limit_in_words;
use piecewise_core::internal::{Letters, read_within, written, written_in};
use piecewise_core::notation::{Error, ErrorKind, MAX_ALPHABET, Options};
use piecewise_core::theory::{LimitReached, Survey};
use piecewise_core::{Alphabet, Letter, MAX_LETTERS, Word, progress};
use piecewise_input::import::standing_refusal;
use piecewise_input::readings::{RECIPE, Readings};
use piecewise_input::recipes::Recipe;
use piecewise_input::recognition::Wanted;
use piecewise_input::text::Text;

/// The most work that the page does itself in one stage of an answer. Work is counted in *letters*: one unit is about
/// the work of going over one letter of a word.
const FRAME_BUDGET: usize = 24_000;
/// The steps of a bounded search that cost as much as one letter of a word.
const STEPS_PER_LETTER: usize = 4;
/// The bytes of a long name that cost as much as one more letter.
const BYTES_PER_LETTER: usize = 16;

/// The queue that long work waits in. Each has a worker of its own, which answers one query at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lane {
    /// What a view cannot be drawn without.
    Main,
    /// What is not worth waiting for, such as a plot. It starts only when the main lane is idle.
    Background,
    /// One of the searches for longest words, which run side by side.
    Search(usize),
}

/// A question about some [`Inputs`].
pub trait Query: PartialEq + Serialize + DeserializeOwned + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;

    fn lane(&self) -> Lane {
        Lane::Main
    }

    fn answer(&self, job: &mut Job) -> Result<Self::Answer, Failure>;
}

/// Why a question has no answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Failure {
    /// A text is not a word. Its field says why.
    Unreadable,
    /// The work is too much for the page, and must go to a worker.
    Heavy,
    /// A limit was passed, as the message explains.
    Refused(String),
    /// The worker died.
    Crashed,
    /// The browser would not start a worker.
    NoWorker,
    /// The user stopped the work.
    Cancelled,
}

/// The texts that a query is about, and how to read them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Inputs {
    pub texts: Vec<Text>,
    pub options: Options,
}

impl Inputs {
    /// The text of a query that has one input, or the first of several.
    pub fn text(&self) -> &Text {
        &self.texts[0]
    }

    /// The texts, for a query to name them. Each query says which it takes, and in what order.
    pub fn all<const N: usize>(&self) -> [&Text; N] {
        debug_assert_eq!(self.texts.len(), N);
        std::array::from_fn(|index| &self.texts[index])
    }
}

cache_key!(ParsedKey => Result<Word, Fault>);
cache_key!(WrittenKey => WrittenWord);
cache_key!(JointKey => JointWords);
cache_key!(SurveyKey => Survey<Letters>);

/// Answers queries. The page has one with a small budget, and each worker and the command one without.
pub struct Engine {
    /// The most work allowed for one stage of an answer, in letters or the like.
    budget: usize,
    cache: Cache,
}

impl Engine {
    /// An engine that does only what fits in a keystroke's own frame.
    pub fn within_a_frame() -> Self {
        Self {
            budget: FRAME_BUDGET,
            cache: Cache::default(),
        }
    }

    /// An engine that never fails with [`Failure::Heavy`].
    pub fn unbounded() -> Self {
        Self {
            budget: usize::MAX,
            cache: Cache::default(),
        }
    }

    /// From now on it does what fits in so many frames.
    pub fn allow_frames(&mut self, frames: usize) {
        self.budget = frames * FRAME_BUDGET;
    }

    /// Forgets what it knows of texts that are not `kept`.
    pub fn forget_all_but(&mut self, kept: &dyn Fn(&Text) -> bool) {
        self.cache.retain(|inputs| inputs.texts.iter().all(kept));
    }

    pub fn answer<Q: Query>(&mut self, inputs: &Inputs, query: &Q) -> Result<Q::Answer, Failure> {
        query.answer(&mut Job {
            engine: self,
            inputs,
        })
    }
}

/// A word written out.
pub struct WrittenWord {
    pub alphabet: Alphabet,
    pub letters: Letters,
}

impl WrittenWord {
    /// The work that long names of letters add to spelling the word, counted in letters.
    fn extra_cost(&self) -> usize {
        let extras: Vec<usize> = self
            .alphabet
            .names()
            .iter()
            .map(|name| name.len() / BYTES_PER_LETTER)
            .collect();
        if extras.iter().all(|&extra| extra == 0) {
            return 0;
        }
        self.letters
            .iter()
            .map(|&letter| extras[usize::from(letter)])
            .fold(0, usize::saturating_add)
    }
}

/// Several words, written out in one alphabet.
pub struct JointWords {
    pub alphabet: Alphabet,
    pub words: Vec<Letters>,
}

impl JointWords {
    /// The words, for a query to name them.
    pub fn all<const N: usize>(&self) -> [&[Letter]; N] {
        debug_assert_eq!(self.words.len(), N);
        std::array::from_fn(|index| &self.words[index][..])
    }

    /// Writes the words out. The caller must have checked that each is short enough for that.
    pub fn new(words: &[Word]) -> Result<Self, Failure> {
        let too_many = || {
            Failure::Refused(format!(
                "Together these words pass the limit of {} distinct letters.",
                limit_in_words(MAX_ALPHABET)
            ))
        };
        let alphabet = words
            .iter()
            .try_fold(Alphabet::default(), |all, word| all.union(word.alphabet()))
            .ok_or_else(too_many)?;
        let words = words
            .iter()
            .map(|word| written_in(word, &alphabet).unwrap_or_default())
            .collect();
        Ok(Self {
            alphabet: or_one_letter(alphabet),
            words,
        })
    }
}

/// The theory's alphabets are never empty: the empty word is taken to be over the letter `a`.
fn or_one_letter(alphabet: Alphabet) -> Alphabet {
    if !alphabet.is_empty() {
        return alphabet;
    }
    let a: Word = "a".parse().expect("a is a word");
    a.alphabet().clone()
}

/// One query in the course of being answered.
pub struct Job<'a> {
    engine: &'a mut Engine,
    pub inputs: &'a Inputs,
}

impl Job<'_> {
    /// Fails with [`Failure::Heavy`] if going over `cost` letters is too much for this engine. A query calls it
    /// before the work. Costs do not add up: each stage has the whole budget.
    pub fn afford(&self, cost: usize) -> Result<(), Failure> {
        if cost <= self.engine.budget {
            Ok(())
        } else {
            Err(Failure::Heavy)
        }
    }

    /// A text as a word, or the error in it.
    pub fn read(&self, text: &str, readings: Readings) -> Result<Result<Word, Fault>, Failure> {
        self.afford(text.len())?;
        let text = match readings.has(&RECIPE) {
            false => readings.prepare(text),
            true => match self.generated(text, false, 1)? {
                Ok(word) => word.into(),
                Err(fault) => return Ok(Err(fault)),
            },
        };
        let outcome = self.parse(&text, readings.options(self.inputs.options))?;
        Ok(outcome.map_err(|error| Fault::new(&error, &text)))
    }

    /// The text that a recipe stands for, if each of its letters can be afforded at `cost`.
    pub fn generated(
        &self,
        phrase: &str,
        is_list: bool,
        cost: usize,
    ) -> Result<Result<String, Fault>, Failure> {
        let read = Recipe::read(phrase, is_list)
            .map_err(|(message, span)| Fault::at(message, span, phrase));
        match read.and_then(|recipe| Ok((recipe, recipe.size().map_err(Fault::of_whole)?))) {
            Ok((recipe, size)) => self
                .afford(size.saturating_mul(cost))
                .map(|()| Ok(recipe.text())),
            Err(fault) => Ok(Err(fault)),
        }
    }

    /// The notation's own reader, which may write out powers only within the budget.
    pub fn parse(&self, text: &str, options: Options) -> Result<Result<Word, Error>, Failure> {
        let limit = self.engine.budget.min(MAX_LETTERS);
        match read_within(text, options, limit) {
            Err(error)
                if limit < MAX_LETTERS
                    && matches!(
                        error.kind,
                        ErrorKind::NestedPowersTooLong | ErrorKind::TooLong
                    ) =>
            {
                Err(Failure::Heavy)
            }
            outcome => Ok(outcome),
        }
    }

    /// The readings of the first text.
    pub fn readings(&self) -> Readings {
        self.inputs.text().readings()
    }

    /// How to spell a word for another field, which shares some of the first text's readings.
    pub fn shared_options(&self) -> Options {
        self.readings().shared().options(self.inputs.options)
    }

    /// As many of the `wanted` steps of a search as this engine may take.
    pub fn effort(&self, wanted: usize) -> usize {
        self.effort_at(STEPS_PER_LETTER, wanted)
    }

    fn effort_at(&self, steps_per_letter: usize, wanted: usize) -> usize {
        wanted.min(self.engine.budget.saturating_mul(steps_per_letter))
    }

    /// Runs a search of at most `effort` steps, and gives `None` if that was not enough.
    pub fn bounded<T>(
        &self,
        effort: usize,
        search: impl FnOnce(usize) -> Result<T, LimitReached>,
    ) -> Result<Option<T>, Failure> {
        self.bounded_at(STEPS_PER_LETTER, effort, search)
    }

    /// The same, for a search of which this many steps cost as much as a letter.
    pub fn bounded_at<T>(
        &self,
        steps_per_letter: usize,
        effort: usize,
        search: impl FnOnce(usize) -> Result<T, LimitReached>,
    ) -> Result<Option<T>, Failure> {
        let allowed = self.effort_at(steps_per_letter, effort);
        match search(allowed) {
            Err(LimitReached) if allowed < effort => Err(Failure::Heavy),
            outcome => Ok(outcome.ok()),
        }
    }

    /// Runs `work` as a job on other texts, with the same options, budget and cache.
    pub fn with_texts<T>(&mut self, texts: Vec<Text>, work: impl FnOnce(&mut Job) -> T) -> T {
        let inputs = Inputs {
            texts,
            options: self.inputs.options,
        };
        work(&mut Job {
            engine: self.engine,
            inputs: &inputs,
        })
    }

    /// The value that `key` stands for, made from these inputs unless it is remembered.
    pub fn cached<K: CacheKey>(
        &mut self,
        key: K,
        make: impl FnOnce(&mut Self) -> Result<K::Value, Failure>,
    ) -> Result<Rc<K::Value>, Failure> {
        if let Some(value) = self.engine.cache.get(self.inputs, &key) {
            return Ok(value);
        }
        // A failure is not remembered. What must be, such as an error in the text, is part of the value.
        let value = Rc::new(make(self)?);
        self.engine.cache.insert(self.inputs, (key, value.clone()));
        Ok(value)
    }

    /// The first text as a word, or the error in it.
    pub fn parsed(&mut self) -> Result<Rc<Result<Word, Fault>>, Failure> {
        self.cached(ParsedKey, |job| {
            let text = job.inputs.text();
            job.afford(text.len())?;
            match standing_refusal(text, Wanted::Word) {
                Some(refusal) => Ok(Err(Fault::of_whole(refusal))),
                None => job.read(text, text.readings()),
            }
        })
    }

    /// Calls `work` on the first text's word.
    pub fn with_word<T>(
        &mut self,
        work: impl FnOnce(&mut Self, &Word) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let parsed = self.parsed()?;
        work(
            self,
            parsed.as_ref().as_ref().map_err(|_| Failure::Unreadable)?,
        )
    }

    /// Every text's word.
    pub fn words(&mut self) -> Result<Vec<Word>, Failure> {
        let word = |job: &mut Job| job.with_word(|_, word| Ok(word.clone()));
        let texts = self.inputs.texts.iter();
        texts
            .map(|text| self.with_texts(vec![text.clone()], word))
            .collect()
    }

    /// The first text's word, written out.
    pub fn written(&mut self) -> Result<Rc<WrittenWord>, Failure> {
        let too_long = || {
            Failure::Refused(format!(
                "This needs the word written out, and the limit for that is {} letters.",
                limit_in_words(MAX_LETTERS)
            ))
        };
        self.cached(WrittenKey, |job| {
            job.with_word(|job, word| {
                job.afford(
                    word.length()
                        .to_usize()
                        .filter(|&length| length <= MAX_LETTERS)
                        .ok_or_else(too_long)?,
                )?;
                let written = WrittenWord {
                    alphabet: or_one_letter(word.alphabet().clone()),
                    letters: written(word).ok_or_else(too_long)?,
                };
                let extra = written.extra_cost();
                if extra > MAX_LETTERS {
                    return Err(Failure::Refused(
                        "The names of this word’s letters are too long to write it out.".into(),
                    ));
                }
                job.afford(extra)?;
                Ok(written)
            })
        })
    }

    /// Every text's word, written out in the union of their alphabets.
    pub fn joint(&mut self) -> Result<Rc<JointWords>, Failure> {
        self.cached(JointKey, |job| {
            let words = job.words()?;
            // This checks the cost and the limit for each word, which `JointWords::new` relies on.
            for text in &job.inputs.texts {
                job.with_texts(vec![text.clone()], |job| job.written())?;
            }
            JointWords::new(&words)
        })
    }

    /// The survey of the first text's word: h, ρ, where they are reached, and any part of its tables on demand.
    pub fn survey(&mut self) -> Result<Rc<Survey<Letters>>, Failure> {
        self.cached(SurveyKey, |job| {
            let word = job.written()?;
            job.afford(word.letters.len() + 32 * word.alphabet.len())?;
            Ok(Survey::with_progress(
                word.letters.clone(),
                &mut progress::report,
            ))
        })
    }
}
