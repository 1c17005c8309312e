//! A page of two words' subwords, by length.

use serde::{Deserialize, Serialize};

use crate::query::excerpt::abridged;
use crate::query::{Failure, Job, Query};
use piecewise_core::theory::{Census, Owner};

/// Lengths in a page of the table, and words in a page of one list.
pub const LENGTHS: usize = 6;
pub const WORDS: u64 = 12;
const EFFORT: usize = 20_000_000;

/// Asks for the subwords that two words share and do not share, for each length in a range. The inputs are u and v.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct SubwordListsQuery {
    pub shortest: usize,
    pub longest: usize,
    /// A length whose lists show a later page than the first, and that page.
    pub turned: Option<(usize, u64)>,
}

#[derive(Serialize, Deserialize)]
pub struct SubwordLists {
    pub length: usize,
    pub page: u64,
    pub has_more: bool,
    /// Shared, only in u, only in v: how many, and this page of them. `None` if counting them passes the limit on the
    /// work.
    pub columns: Option<[(String, Vec<String>); 3]>,
}

cache_key!(
/// The field is the greatest length that is counted.
CensusKey(usize) => Census);

impl Query for SubwordListsQuery {
    type Answer = Vec<SubwordLists>;

    fn answer(&self, job: &mut Job) -> Result<Vec<SubwordLists>, Failure> {
        let joint = job.joint()?;
        let census = job.cached(CensusKey(self.longest), |job| {
            let [u, v] = joint.all();
            let census = Census::new(u, v, self.longest, job.effort(EFFORT));
            if census.count(self.longest, Owner::Both).is_none() {
                job.afford(EFFORT)?;
            }
            Ok(census)
        })?;
        let lists = |length: usize| {
            let page = self
                .turned
                .filter(|turned| turned.0 == length)
                .map_or(0, |turned| turned.1.min(u64::MAX / (2 * WORDS)));
            let ranks = page * WORDS..(page + 1) * WORDS;
            let mut has_more = false;
            let columns = [Owner::Both, Owner::First, Owner::Second].map(|owner| {
                let count = census.count(length, owner)?;
                has_more |= count > ranks.end.into();
                let words = census.words(length, owner, ranks.clone());
                Some((
                    count.to_string(),
                    words
                        .iter()
                        .map(|word| abridged(&joint.alphabet, word))
                        .collect(),
                ))
            });
            let columns = if let [Some(both), Some(u), Some(v)] = columns {
                Some([both, u, v])
            } else {
                None
            };
            SubwordLists {
                length,
                page,
                has_more,
                columns,
            }
        };
        Ok((self.shortest..=self.longest)
            .take(LENGTHS)
            .map(lists)
            .collect())
    }
}
