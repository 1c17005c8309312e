//! Queries that make words to try a statement on: a random shuffle, and a case in which an inequality is tight.

use piecewise_core::internal::limit_in_words;
use piecewise_core::notation::spell;
use piecewise_core::{Letter, Word};
use serde::{Deserialize, Serialize};

use super::words::Words;
use super::{Outcome, SEARCH_EFFORT, entry};
use crate::query::{Failure, Job, Query};
use piecewise_core::internal::families::capitals;
use piecewise_core::internal::{Random, random_shuffle};

const TRIES: usize = 3000;
/// What one try costs, in letters.
const TRY_COST: usize = 200;

/// Asks for the text of a random shuffle. The inputs are u and v.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct RandomShuffleQuery {
    pub seed: u64,
}

impl Query for RandomShuffleQuery {
    type Answer = String;

    fn answer(&self, job: &mut Job) -> Result<String, Failure> {
        let joint = job.joint()?;
        let [u, v] = joint.all();
        Ok(spell(
            &joint.alphabet,
            &random_shuffle(u, v, &mut Random(self.seed)),
            job.shared_options(),
        ))
    }
}

/// Asks for short words u, v, t and w, none empty, on which as many of a result's lines are tight as can be found.
/// It takes no input.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct TightCaseQuery {
    pub number: String,
    pub seed: u64,
}

impl Query for TightCaseQuery {
    type Answer = [String; 4];

    fn answer(&self, job: &mut Job) -> Result<[String; 4], Failure> {
        job.afford(TRIES * TRY_COST)?;
        let (mut random, mut best) = (Random(self.seed), None);
        let alphabets =
            ["AB", "ABC"].map(|letters| letters.parse::<Word>().expect("these are words"));
        for entry in entry(&self.number)
            .into_iter()
            .flat_map(|entry| std::iter::repeat_n(entry, TRIES))
        {
            let size = 2 + random.below(2);
            let [u, v, t] = [5, 6, 3].map(|longest| {
                (0..=random.below(longest))
                    .map(|_| random.below(size) as Letter)
                    .collect::<Vec<_>>()
            });
            let all = [&u[..], &v, &t, &random_shuffle(&u, &v, &mut random)];
            // The check must see the alphabet that the page will find in the words that it shows.
            let shown = entry
                .variables
                .iter()
                .filter_map(|&variable| all.get(variable as usize));
            let mut letters: Vec<Letter> = shown.copied().flatten().copied().collect();
            letters.sort_unstable();
            letters.dedup();
            if letters.len() < size {
                continue;
            }
            let lines = (entry.check)(&Words::new(
                alphabets[size - 2].alphabet(),
                all,
                2,
                SEARCH_EFFORT,
            ));
            let tight = lines.iter().filter(|line| line.is_tight).count();
            let score = (tight * 100 / lines.len().max(1), u.len());
            if Outcome::of(&lines) == Outcome::Holds
                && tight > 0
                && best.as_ref().is_none_or(|(most, _)| score > *most)
            {
                best = Some((score, all.map(capitals)));
            }
        }
        best.map(|best| best.1).ok_or(Failure::Refused(format!(
            "None of {} short cases was tight.",
            limit_in_words(TRIES)
        )))
    }
}
