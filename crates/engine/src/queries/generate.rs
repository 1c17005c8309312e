//! The query that generates a word or a list from [`crate::families`], and the spelling of numbered letters as a, b,
//! c, which other queries share.

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Query};
use crate::families;
use crate::files::list::MAX_WORDS;
use crate::random::Random;
use piecewise_core::{Letter, MAX_LETTERS};

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Family {
    Fibonacci,
    ThueMorse,
    Zimin,
    DeBruijn,
    Random,
    AllWords,
}

/// Asks for the text of a word, or of a list of words, from a family. It takes no input.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct GeneratedWordQuery {
    pub family: Family,
    /// A length or an order.
    pub n: u64,
    pub letters: u64,
    pub seed: u64,
}

/// The letters 0, 1, 2, … as a, b, c, …
pub fn latin(letters: &[Letter]) -> String {
    letters
        .iter()
        .map(|&letter| char::from(b'a' + letter as u8))
        .collect()
}

/// The same as A, B, C, …, as the paper writes them.
pub fn capitals(letters: &[Letter]) -> String {
    latin(letters).to_ascii_uppercase()
}

impl Query for GeneratedWordQuery {
    type Answer = (Family, String);

    fn answer(&self, job: &mut Job) -> Result<(Family, String), Failure> {
        let Self {
            family,
            n,
            letters,
            seed,
        } = *self;
        let require = |holds: bool, message: &str| {
            holds
                .then_some(())
                .ok_or_else(|| Failure::Refused(message.into()))
        };
        require((1..=26).contains(&letters), "Choose from 1 to 26 letters.")?;
        let power = |base: u64, exponent: u64| base.saturating_pow(exponent.min(64) as u32);
        let length = match family {
            Family::Zimin => power(2, n) - 1,
            Family::DeBruijn => power(letters, n).saturating_add(n),
            Family::AllWords => n.saturating_mul(n),
            _ => n,
        };
        require(
            length <= MAX_LETTERS as u64,
            "That would pass the limit of 33 million letters.",
        )?;
        job.afford(length as usize)?;
        let (size, n, mut random) = (letters as Letter, n as usize, Random(seed));
        let text = match family {
            Family::Fibonacci => latin(&families::fibonacci(n)),
            Family::ThueMorse => latin(&families::thue_morse(n)),
            Family::Zimin => latin(&families::zimin(n as u32)),
            Family::DeBruijn if n == 0 => String::new(),
            Family::DeBruijn => latin(&families::de_bruijn(size, n)),
            Family::Random => latin(
                &(0..n)
                    .map(|_| random.below(usize::from(size)) as Letter)
                    .collect::<Vec<_>>(),
            ),
            Family::AllWords => {
                let count = (0..=n as u64)
                    .map(|length| power(letters, length))
                    .fold(0, u64::saturating_add);
                require(
                    count <= MAX_WORDS as u64,
                    "That would pass the limit of 2,000,000 words in a list.",
                )?;
                job.afford((count as usize).saturating_mul(n))?;
                "ε".to_owned()
                    + &families::all_words(size, n)
                        .iter()
                        .map(|word| latin(word) + "\n")
                        .collect::<String>()
            }
        };
        Ok((family, text))
    }
}
