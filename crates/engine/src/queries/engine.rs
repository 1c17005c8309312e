//! Answers queries within a budget, and remembers what several of them need.

use std::any::{Any, TypeId};
use std::rc::Rc;

use num_traits::ToPrimitive;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::fault::Fault;
use crate::import::standing_refusal;
use crate::readings::Readings;
use crate::recognition::Wanted;
use crate::text::Text;
use piecewise_core::internal::{Letters, read_within, written, written_in};
use piecewise_core::notation::{Error, ErrorKind, Options};
use piecewise_core::theory::{LimitReached, Survey};
use piecewise_core::{Alphabet, MAX_LETTERS, Word, progress};

const FRAME_BUDGET: usize = 24_000;
const MEMOS_KEPT: usize = 24;
/// The steps of a bounded search that cost as much as one letter of a word.
const STEPS_PER_LETTER: usize = 4;
/// The bytes of a long name that cost as much as one more letter.
const BYTES_PER_LETTER: usize = 16;

/// The lane of what is not worth waiting for. Its work starts when lane 0 has none.
pub const BACKGROUND: usize = 1;

/// A question about some [`Inputs`].
pub trait Query: PartialEq + Serialize + DeserializeOwned + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;

    /// Which worker answers it, if it is long work. Each answers one query at a time.
    fn lane(&self) -> usize {
        0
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

struct Memo {
    /// The value's type, and a number that tells apart values of that type.
    key: (TypeId, u64),
    inputs: Inputs,
    value: Rc<dyn Any>,
}

pub struct Engine {
    /// The most work allowed for one stage of an answer, in letters or the like.
    budget: usize,

    /// Most recently used last.
    memos: Vec<Memo>,
}

impl Engine {
    /// An engine that does only what fits in a keystroke's own frame.
    pub fn within_a_frame() -> Self {
        Self {
            budget: FRAME_BUDGET,
            memos: Vec::new(),
        }
    }

    pub fn unbounded() -> Self {
        Self {
            budget: usize::MAX,
            memos: Vec::new(),
        }
    }

    /// Forgets what it knows of texts that are not `kept`.
    pub fn forget_all_but(&mut self, kept: &dyn Fn(&Text) -> bool) {
        self.memos.retain(|memo| memo.inputs.texts.iter().all(kept));
    }

    pub fn answer<Q: Query>(&mut self, inputs: &Inputs, query: &Q) -> Result<Q::Answer, Failure> {
        query.answer(&mut Job {
            engine: self,
            inputs,
        })
    }
}

/// A word written out.
pub struct Written {
    pub alphabet: Alphabet,
    pub letters: Letters,
}

impl Written {
    /// What spelling it costs beyond its length, in letters, if their names are long.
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
pub struct Joint {
    pub alphabet: Alphabet,
    pub words: Vec<Letters>,
}

impl Joint {
    /// Each word must be short enough to write out.
    pub fn new(words: &[Word]) -> Result<Self, Failure> {
        let too_many = || {
            Failure::Refused(
                "Together these words pass the limit of 65,536 distinct letters.".into(),
            )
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
    /// To be called before work that costs as much as going over `cost` letters.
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
        let text = readings.prepare(text);
        let outcome = self.parse(&text, readings.options(self.inputs.options))?;
        Ok(outcome.map_err(|error| Fault::new(&error, &text)))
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
        self.inputs.texts[0].readings()
    }

    /// How to spell a word for another field, which shares some of the first text's readings.
    pub fn shared_options(&self) -> Options {
        self.readings().shared().options(self.inputs.options)
    }

    /// As many of the `wanted` steps of a search as this engine may take.
    pub fn effort(&self, wanted: usize) -> usize {
        wanted.min(self.engine.budget.saturating_mul(STEPS_PER_LETTER))
    }

    /// Runs a search of at most `effort` steps, and gives `None` if that was not enough.
    pub fn bounded<T>(
        &self,
        effort: usize,
        search: impl FnOnce(usize) -> Result<T, LimitReached>,
    ) -> Result<Option<T>, Failure> {
        match search(self.effort(effort)) {
            Err(LimitReached) if self.effort(effort) < effort => Err(Failure::Heavy),
            outcome => Ok(outcome.ok()),
        }
    }

    /// Works on one of the texts as if it were the only input.
    pub fn part<T>(&mut self, index: usize, work: impl FnOnce(&mut Job) -> T) -> T {
        self.about(vec![self.inputs.texts[index].clone()], work)
    }

    /// Works on other texts.
    pub fn about<T>(&mut self, texts: Vec<Text>, work: impl FnOnce(&mut Job) -> T) -> T {
        let inputs = Inputs {
            texts,
            options: self.inputs.options,
        };
        work(&mut Job {
            engine: self.engine,
            inputs: &inputs,
        })
    }

    /// Makes a value from these inputs and `variant`, or recalls it.
    pub fn memo<T: Any>(
        &mut self,
        variant: u64,
        make: impl FnOnce(&mut Self) -> Result<T, Failure>,
    ) -> Result<Rc<T>, Failure> {
        let key = (TypeId::of::<T>(), variant);
        let value = match self.recall(key) {
            Some(value) => value,
            None => Rc::new(make(self)?),
        };
        self.remember(key, value.clone());
        Ok(value.downcast().expect("the key holds the type"))
    }

    fn recall(&mut self, key: (TypeId, u64)) -> Option<Rc<dyn Any>> {
        let index = self
            .engine
            .memos
            .iter()
            .position(|memo| memo.key == key && memo.inputs == *self.inputs)?;
        Some(self.engine.memos.remove(index).value)
    }

    fn remember(&mut self, key: (TypeId, u64), value: Rc<dyn Any>) {
        if self.engine.memos.len() == MEMOS_KEPT {
            self.engine.memos.remove(0);
        }
        self.engine.memos.push(Memo {
            key,
            inputs: self.inputs.clone(),
            value,
        });
    }

    /// The first text as a word, or the error in it.
    pub fn parsed(&mut self) -> Result<Rc<Result<Word, Fault>>, Failure> {
        self.memo(0, |job| {
            let text = &job.inputs.texts[0];
            job.afford(text.len())?;
            match standing_refusal(text, Wanted::Word) {
                Some(refusal) => Ok(Err(Fault::of_whole(refusal))),
                None => job.read(text, text.readings()),
            }
        })
    }

    /// Calls `look` on the first text's word.
    pub fn with_word<T>(
        &mut self,
        look: impl FnOnce(&mut Self, &Word) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let parsed = self.parsed()?;
        look(
            self,
            parsed.as_ref().as_ref().map_err(|_| Failure::Unreadable)?,
        )
    }

    /// Every text's word.
    pub fn words(&mut self) -> Result<Vec<Word>, Failure> {
        (0..self.inputs.texts.len())
            .map(|index| self.part(index, |job| job.with_word(|_, word| Ok(word.clone()))))
            .collect()
    }

    pub fn written(&mut self) -> Result<Rc<Written>, Failure> {
        let too_long = || {
            Failure::Refused(
                "This needs the word written out, and the limit for that is 33 million \
                 letters."
                    .into(),
            )
        };
        self.memo(0, |job| {
            job.with_word(|job, word| {
                job.afford(
                    word.length()
                        .to_usize()
                        .filter(|&length| length <= MAX_LETTERS)
                        .ok_or_else(too_long)?,
                )?;
                let written = Written {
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

    pub fn joint(&mut self) -> Result<Rc<Joint>, Failure> {
        self.memo(0, |job| {
            let words = job.words()?;
            (0..words.len())
                .try_for_each(|index| job.part(index, |job| job.written()).map(drop))?;
            Joint::new(&words)
        })
    }

    pub fn survey(&mut self) -> Result<Rc<Survey<Letters>>, Failure> {
        self.memo(0, |job| {
            let word = job.written()?;
            job.afford(word.letters.len() + 32 * word.alphabet.len())?;
            Ok(Survey::with_progress(
                word.letters.clone(),
                &mut progress::report,
            ))
        })
    }
}
