//! What a view shows: small, plain answers to typed questions about the user's texts.
//!
//! Nothing here touches the browser, and no answer grows with the word, so a question can be
//! answered anywhere and its answer drawn at once.

pub mod blocks;
pub mod class;
pub mod compare;
mod engine;
pub mod excerpt;
pub mod export;
pub mod file;
pub mod generate;
pub mod learn;
pub mod list;
pub mod longest;
pub mod reading;
pub mod word;

use std::any::Any;
use std::rc::Rc;

pub use engine::{Engine, Inputs, Job, Joint};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// A question about some [`Inputs`].
pub trait Query: Serialize + DeserializeOwned + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;

    /// Which worker answers it, if it is long work. Each answers one query at a time.
    fn lane(&self) -> usize {
        0
    }

    fn answer(self, job: &mut Job) -> Result<Self::Answer, Failure>;
}

/// Why a question has no answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Failure {
    /// A text is not a word. Its field says why.
    Unreadable,
    /// The work is too much for the page, and must go to the worker.
    Heavy,
    /// A limit was passed, as the message explains.
    Refused(String),
    /// The worker died, or could not be loaded.
    Crashed,
}

/// A query that an engine can recognise in encoded form.
pub trait Listed: Query {
    const NUMBER: u8;

    fn encode(&self) -> Vec<u8> {
        postcard::to_allocvec(&(Self::NUMBER, self)).expect("queries are plain data")
    }
}

fn answer_as<Q: Query>(query: &[u8], job: &mut Job) -> Result<Q::Answer, Failure> {
    postcard::from_bytes::<Q>(query).expect("the query was encoded by this program").answer(job)
}

fn encoded(answer: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(answer).expect("answers are plain data")
}

/// Numbers the queries. The page can answer the first group itself; the code of the second is in
/// the worker alone, which keeps it out of the first download.
macro_rules! list_queries {
    (anywhere { $($number:literal => $query:ty,)* } worker { $($far_number:literal => $far_query:ty,)* }) => {
        $(impl Listed for $query { const NUMBER: u8 = $number; })*
        $(impl Listed for $far_query { const NUMBER: u8 = $far_number; })*

        fn dispatch_on_page(query: &[u8], job: &mut Job) -> Result<Rc<dyn Any>, Failure> {
            match query[0] {
                $($number => Ok(Rc::new(answer_as::<$query>(&query[1..], job)?)),)*
                _ => Err(Failure::Heavy),
            }
        }

        fn dispatch_in_worker(query: &[u8], job: &mut Job) -> Result<Vec<u8>, Failure> {
            match query[0] {
                $($number => Ok(encoded(&answer_as::<$query>(&query[1..], job)?)),)*
                $($far_number => Ok(encoded(&answer_as::<$far_query>(&query[1..], job)?)),)*
                _ => Err(Failure::Crashed),
            }
        }
    };
}

list_queries! {
    anywhere {
        0 => reading::Read,
        1 => word::values::Measure,
        2 => word::maximum::Select,
        3 => word::sheet::Look,
        4 => word::stack::Run,
        5 => word::plots::Profile,
        6 => word::plots::Grow,
        7 => blocks::Derive,
        8 => compare::verdict::Compare,
        9 => compare::verdict::Probe,
        10 => compare::subwords::Count,
        11 => compare::laws::Check,
        12 => compare::laws::Unshuffle,
        13 => class::members::Classify,
        14 => class::members::List,
        15 => class::moves::Explore,
        16 => class::sorting::Normalise,
        17 => class::constraints::Fit,
    }
    worker {
        100 => compare::laws::Draw,
        101 => class::moves::Edit,
        102 => class::constraints::Define,
        103 => file::Open,
        104 => generate::Generate,
        105 => export::Export,
        106 => export::Encode,
        107 => list::Tabulate,
        108 => list::Download,
        109 => list::Pick,
        110 => longest::Bound,
        111 => longest::Advance,
        112 => learn::course::Course,
        113 => learn::facts::Fill,
        114 => learn::exercises::Set,
        115 => learn::exercises::Submit,
    }
}
