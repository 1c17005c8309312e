//! What a view shows: small, plain answers to typed questions about the user's texts.
//!
//! Nothing here touches the browser, and no answer grows with the word, so a question can be
//! answered anywhere and its answer drawn at once.

pub mod blocks;
pub mod class;
pub mod compare;
mod engine;
pub mod excerpt;
pub mod reading;
pub mod word;

pub use engine::{Engine, Inputs, Job};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// A question about some [`Inputs`].
pub trait Query: Serialize + DeserializeOwned + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;

    fn answer(self, job: &mut Job) -> Result<Self::Answer, Failure>;
}

/// Why a question has no answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Failure {
    /// A text is not a word. Its field says why.
    Unreadable,
    /// The work is more than this engine may do.
    Heavy,
    /// A limit was passed, as the message explains.
    Refused(String),
}

fn too_many_distinct() -> Failure {
    Failure::Refused("Together these words pass the limit of 65,536 distinct letters.".into())
}

/// A query that an engine can recognise in encoded form.
pub trait Listed: Query {
    const NUMBER: u8;

    fn encode(&self) -> Vec<u8> {
        postcard::to_extend(self, vec![Self::NUMBER]).expect("queries are plain data")
    }
}

fn answer_as<Q: Query>(query: &[u8], job: &mut Job) -> Result<Vec<u8>, Failure> {
    let query: Q = postcard::from_bytes(query).expect("the query was encoded by this program");
    Ok(postcard::to_allocvec(&query.answer(job)?).expect("answers are plain data"))
}

macro_rules! list_queries {
    ($($number:literal => $query:ty,)*) => {
        $(impl Listed for $query {
            const NUMBER: u8 = $number;
        })*

        fn dispatch(query: &[u8], job: &mut Job) -> Result<Vec<u8>, Failure> {
            match query[0] {
                $($number => answer_as::<$query>(&query[1..], job),)*
                _ => unreachable!("only listed queries are encoded"),
            }
        }
    };
}

list_queries! {
    0 => reading::Read,
    1 => word::values::Measure,
    2 => word::maximum::Select,
    3 => word::sheet::Look,
    4 => word::stack::Run,
    5 => blocks::Derive,
    6 => compare::verdict::Compare,
    7 => compare::verdict::Probe,
    8 => compare::subwords::Count,
    9 => compare::laws::Check,
    10 => compare::laws::Unshuffle,
    11 => compare::laws::Draw,
    12 => class::members::Classify,
    13 => class::members::List,
    14 => class::moves::Explore,
    15 => class::moves::Edit,
    16 => class::sorting::Normalise,
    17 => class::constraints::Fit,
    18 => class::constraints::Define,
}
